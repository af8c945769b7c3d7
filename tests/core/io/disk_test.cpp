#include "core/io/bytes/disk.h"
#include "tests/support/paths.h"
#include "tests/support/refusal.h"

#include <gmock/gmock.h>
#include <sys/stat.h>
#include <unistd.h>

namespace retune::test {
namespace {

std::array<unsigned, 3> ownerGroupAndMode(const std::filesystem::path& file) {
    struct stat facts = {};
    EXPECT_EQ(::stat(file.c_str(), &facts), 0);
    return {facts.st_uid, facts.st_gid, facts.st_mode & 0777};
}

TEST(Saving, FollowsLinksToAFileThatIsNotThereYet) {
    const ScratchFolder folder;
    std::filesystem::create_directory(folder / "plans");
    std::filesystem::create_symlink("plans/newest", folder / "current");
    std::filesystem::create_symlink("week-9", folder / "plans/newest");
    writeBytes(folder / "current", "plan");
    EXPECT_TRUE(std::filesystem::is_symlink(folder / "current"));
    EXPECT_EQ(contentOf(folder / "plans/week-9"), "plan");

    std::filesystem::create_symlink("loop", folder / "loop");
    EXPECT_THAT(refusalOf([&] { writeBytes(folder / "loop", "plan"); }),
                testing::HasSubstr("cannot be written"));
}

TEST(Saving, KeepsOwnerGroupAndPermissions) {
    const ScratchFolder folder;
    const std::filesystem::path file = folder.write("shared", "a long old plan");
    if (::chown(file.c_str(), 4001, 4002) != 0)
        GTEST_SKIP() << "only root can make a file for somebody else";
    ::chmod(file.c_str(), 0646);
    ::chmod(file.parent_path().c_str(), 0777);
    writeBytes(file, "root's plan");
    EXPECT_THAT(ownerGroupAndMode(file), testing::ElementsAre(4001, 4002, 0646));

    ASSERT_EQ(::seteuid(4003), 0);
    const std::string outcome = refusalOf([&] { writeBytes(file, "mine"); });
    ASSERT_EQ(::seteuid(0), 0);
    EXPECT_EQ(outcome, "accepted");
    EXPECT_EQ(contentOf(file), "mine");
    EXPECT_THAT(ownerGroupAndMode(file), testing::ElementsAre(4001, 4002, 0646));
    EXPECT_EQ(std::distance(std::filesystem::directory_iterator(file.parent_path()), {}), 1);
}

} // namespace
} // namespace retune::test
