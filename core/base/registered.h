#pragma once

/// Declares `Type function()` and calls it. A rule, a cost, a move, a method or a format then needs no
/// header: its own file defines the function, and one line of its table names it. The table must not be
/// inside an unnamed namespace.
// NOLINTBEGIN(bugprone-macro-parentheses): the arguments form a declaration.
#define RETUNE_REGISTERED(Type, function)                                                                    \
    [] {                                                                                                     \
        extern Type function();                                                                              \
        return function();                                                                                   \
    }()
// NOLINTEND(bugprone-macro-parentheses)
