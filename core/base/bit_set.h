#pragma once

#include "core/base/numbers.h"

#include <bit>
#include <cstdint>
#include <vector>

namespace retune {

/// A set of the numbers below a size that is fixed at run time. Operands must have the same size.
class BitSet {
public:
    explicit BitSet(int size = 0) : words_((size + 63) / 64) {}

    static BitSet full(int size) {
        BitSet all(size);
        for (int member = 0; member < size; ++member)
            all.insert(member);
        return all;
    }

    void insert(int member) { words_[member / 64] |= bitOf(member); }
    void erase(int member) { words_[member / 64] &= ~bitOf(member); }
    bool contains(int member) const { return (words_[member / 64] & bitOf(member)) != 0; }
    bool empty() const { return first() < 0; }
    int wordCount() const { return sizeOf(words_); }

    /// The least member, or -1.
    int first() const {
        for (int word = 0; word < wordCount(); ++word)
            if (words_[word] != 0)
                return word * 64 + std::countr_zero(words_[word]);
        return -1;
    }

    int countCommon(const BitSet& other) const {
        int count = 0;
        for (int word = 0; word < wordCount(); ++word)
            count += std::popcount(words_[word] & other.words_[word]);
        return count;
    }

    /// Ascending.
    template <typename Visit>
    void forEach(Visit visit) const {
        for (int word = 0; word < wordCount(); ++word)
            for (std::uint64_t bits = words_[word]; bits != 0; bits &= bits - 1)
                visit(word * 64 + std::countr_zero(bits));
    }

    BitSet& operator&=(const BitSet& other) {
        for (int word = 0; word < wordCount(); ++word)
            words_[word] &= other.words_[word];
        return *this;
    }

    BitSet& operator-=(const BitSet& other) {
        for (int word = 0; word < wordCount(); ++word)
            words_[word] &= ~other.words_[word];
        return *this;
    }

private:
    static std::uint64_t bitOf(int member) { return std::uint64_t{1} << (member % 64); }

    std::vector<std::uint64_t> words_;
};

} // namespace retune
