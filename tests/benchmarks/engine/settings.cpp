#include "tests/benchmarks/engine/settings.h"

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/base/strings.h"
#include "core/engine/shared/tuning.h"

#include <map>
#include <variant>

namespace retune::bench {
namespace {

using TuningField = std::variant<int engine::Tuning::*, float engine::Tuning::*, double engine::Tuning::*>;

const std::map<std::string_view, TuningField>& tuningFields() {
    static const std::map<std::string_view, TuningField> fields = {
#include "tuning_fields.inc"
    };
    return fields;
}

} // namespace

void setTuning(std::string_view assignment) {
    const auto parts = splitAt(assignment, "=");
    const auto field = parts.size() == 2 ? tuningFields().find(parts[0]) : tuningFields().end();
    if (field == tuningFields().end())
        reject("--set takes NAME=VALUE, with a name that the part `settings` lists, and not {}", assignment);
    const auto set = [&]<typename Number>(Number engine::Tuning::*member) {
        const auto value =
            std::is_integral_v<Number> ? std::optional<double>(parseInt(parts[1])) : parseDouble(parts[1]);
        if (!value || *value < 0)
            reject("{} is no value for {}", parts[1], parts[0]);
        engine::tuning.*member = static_cast<Number>(*value);
    };
    std::visit(set, field->second);
}

void printTuning() {
    for (const auto& entry : tuningFields())
        std::visit([&](auto member) { fmt::print("{}={}\n", entry.first, engine::tuning.*member); },
                   entry.second);
}

} // namespace retune::bench
