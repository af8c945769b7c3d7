#include "core/base/error.h"
#include "core/engine/engine.h"
#include "core/methods/published.h"
#include "core/methods/refusals.h"
#include "core/solver/solve.h"

namespace retune {

std::vector<Method> allMethods() {
    std::vector<Method> methods = publishedMethods();
    methods.insert(methods.begin(), autoMethod());
    for (Method& method : methods) {
        method.refusal = [own = std::move(method.refusal), rules = method.rules](const Problem& problem) {
            const auto reason = own ? own(problem) : std::nullopt;
            return reason ? reason : whyRulesUnknown(*problem.network, rules);
        };
    }
    return methods;
}

Method methodNamed(std::string_view name) {
    std::string known;
    for (Method& method : allMethods()) {
        if (method.name == name)
            return std::move(method);
        known += (known.empty() ? "" : ", ") + method.name;
    }
    reject("there is no method \"{}\"; the methods are: {}", name, known);
}

} // namespace retune
