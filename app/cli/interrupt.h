#pragma once

#include <stop_token>
#include <thread>

namespace retune::cli {

/// While it lives, Ctrl+C and SIGTERM request a stop instead of ending the program. Another Ctrl+C, a
/// second or more later, ends it at once. There may be only one.
class Interrupt {
public:
    /// Unless the command `stopsByItself`, the program ends a moment after the request.
    explicit Interrupt(bool stopsByItself);
    ~Interrupt();
    Interrupt(const Interrupt&) = delete;
    Interrupt& operator=(const Interrupt&) = delete;

    std::stop_token token() const { return source_.get_token(); }

private:
    void watch(const std::stop_token& finished);

    bool stopsByItself_;
    std::stop_source source_;
    std::jthread watcher_;
};

} // namespace retune::cli
