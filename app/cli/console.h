#pragma once

#include "app/cli/json_reply.h"
#include "core/base/deadline.h"

#include <fmt/core.h>

#include <filesystem>
#include <iosfwd>
#include <mutex>

namespace retune::cli {

/// Where a command reports. It fills in both the text and the JSON; the user's choice is printed.
class Console {
public:
    enum class Format { Text, Json };
    using Row = std::vector<std::string>;

    Console(std::ostream& out, std::ostream& err, std::stop_token stop, Format format, bool quiet);

    const std::stop_token& stop() const { return clock_.stopToken(); }
    double seconds() const { return clock_.elapsed(); }
    JsonReply& json() { return json_; }

    void line(const std::string& text = "");
    /// A label and its value, lined up with the facts around it.
    void fact(const std::string& label, const std::string& value);
    /// The first row is the heading. The first `textColumns` are set left, the others right.
    void table(const std::vector<Row>& rows, int textColumns = 1);
    /// A sentence for the end of the text, and for "notes" in the JSON.
    void note(std::string sentence);
    /// Tells of the file that -o named, also as "output" in the JSON.
    void wrote(const std::filesystem::path& file);
    /// To standard error at once, for what the user should know before long work starts.
    void warn(const std::string& sentence);
    /// To standard error, at most once a second. Safe to call from any thread.
    void progress(const std::string& text);

    /// Prints the notes, or the JSON.
    void finish();

private:
    std::ostream& out_;
    std::ostream& err_;
    Deadline clock_;
    Format format_;
    bool quiet_;
    JsonReply json_;
    std::vector<std::string> notes_;
    std::mutex progressMutex_;
    double lastProgress_ = 0;
};

/// 0.0213 as "2.13 %".
std::string percent(double share);

/// The first `most` names, and how many more there are.
std::string listed(const std::vector<std::string>& names, int most = 24);

} // namespace retune::cli
