#pragma once

#include "core/job/method.h"

namespace retune {

/// The one table of methods, `auto` first. Its words are in the language of the moment.
std::vector<Method> allMethods();

/// Throws an InputError that lists the methods.
Method methodNamed(std::string_view name);

/// The one way to plan. Stopping keeps the best plan so far.
/// Throws InputError when the request makes no sense or its method does not fit the problem.
Result solve(const Problem& problem, const Request& request, std::stop_token stop = {},
             const ProgressCallback& progress = {});

} // namespace retune
