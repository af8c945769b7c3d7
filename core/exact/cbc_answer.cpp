#include "core/exact/cbc_answer.h"

#include <sstream>

namespace retune {

std::optional<IntegerSolution> readCbcAnswer(std::istream& file, int variables) {
    std::string status;
    if (!std::getline(file, status))
        return std::nullopt;
    if (status.starts_with("Infeasible") || status.starts_with("Integer infeasible"))
        return IntegerSolution{.proven = true};
    if (status.find("no integer solution") != std::string::npos)
        return IntegerSolution{};
    if (!status.starts_with("Optimal") && !status.starts_with("Stopped"))
        return std::nullopt;
    std::vector<double> values(variables);
    for (std::string line; std::getline(file, line);) {
        std::istringstream words(line.substr(std::min(line.find('x'), line.size() - 1) + 1));
        std::string name;
        std::string number;
        words >> name >> number;
        const int index = parseInt(name).value_or(-1);
        const auto value = parseDouble(number);
        if (index < 0 || index >= variables || !value)
            return std::nullopt;
        values[index] = *value;
    }
    return IntegerSolution{std::move(values), status.starts_with("Optimal")};
}

} // namespace retune
