#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace retune {

/// Counts cases of one kind, and keeps the first few to name them.
class Examples {
public:
    /// `describe` is only called while there is room.
    template <typename Describe>
    void add(Describe describe) {
        if (++count_ <= kept)
            examples_.push_back(describe());
    }
    void addLine(int line);
    /// As `"A7" (row 12)`.
    void addValue(std::string_view value, int line);

    int count() const { return count_; }
    bool empty() const { return count_ == 0; }
    /// Such as "row 3, row 9 and 40 more".
    std::string text(std::string_view separator = ", ") const;

private:
    static constexpr int kept = 8;

    int count_ = 0;
    std::vector<std::string> examples_;
};

} // namespace retune
