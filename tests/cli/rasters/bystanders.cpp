#include "tests/cli/rasters/bystanders.h"

#include <netinet/in.h>
#include <sys/inotify.h>
#include <sys/socket.h>
#include <unistd.h>

#include <array>
#include <cstdlib>

namespace retune::test {

WatchedFile::WatchedFile(const std::filesystem::path& path)
    : events_(inotify_init1(IN_NONBLOCK | IN_CLOEXEC)) {
    if (inotify_add_watch(events_, path.c_str(), IN_OPEN) < 0)
        throw std::system_error(errno, std::generic_category(), path.string());
}

WatchedFile::~WatchedFile() {
    close(events_);
}

bool WatchedFile::wasOpened() const {
    std::array<char, 4096> events{};
    return read(events_, events.data(), events.size()) > 0;
}

CallCounter::CallCounter() : socket_(socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0)) {
    sockaddr_in place = {};
    place.sin_family = AF_INET;
    place.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
    socklen_t size = sizeof place;
    auto* const general = reinterpret_cast<sockaddr*>(&place);
    if (bind(socket_, general, size) != 0 || listen(socket_, 8) != 0 ||
        getsockname(socket_, general, &size) != 0)
        throw std::system_error(errno, std::generic_category(), "loopback");
    address_ = "http://127.0.0.1:" + std::to_string(ntohs(place.sin_port));
    // A call through a proxy would not be counted.
    setenv("no_proxy", "127.0.0.1", 1);
    listener_ = std::thread([this] {
        for (int caller = 0; (caller = accept(socket_, nullptr, nullptr)) >= 0; close(caller))
            ++calls_;
    });
}

CallCounter::~CallCounter() {
    shutdown(socket_, SHUT_RDWR);
    listener_.join();
    close(socket_);
}

} // namespace retune::test
