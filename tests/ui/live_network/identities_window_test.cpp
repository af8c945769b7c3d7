#include "tests/ui/window/window_fixture.h"
#include "ui/base/words.h"

#include <QAction>
#include <QDialog>
#include <QPushButton>
#include <QTableView>

namespace retune::ui {
namespace {

using testing::HasSubstr;

class IdentitiesWindow : public WindowTest {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        openFile(toQt(test::sourceFile("resources/examples/harbour-lte.retune")));
        settle();
    }
};

TEST_F(IdentitiesWindow, LeadsFromTheAuditToAWorkOrder) {
    press("Ctrl+8");
    EXPECT_EQ(map().content().links.size(), 9);
    picture("identities-audit");
    limitRuns(200'000);
    plan();
    EXPECT_EQ(document().shownScore()->violations + document().shownScore()->unserved, 0);
    press("Ctrl+2");
    picture("identities-plan");
    exportTo("exportWorkOrder", scratch("order.csv"));
    EXPECT_THAT(test::contentOf(toPath(scratch("order.csv"))), HasSubstr("Cliff-L18A"));
}

TEST_F(IdentitiesWindow, ShowsOneFrequencyAtATime) {
    const int onLowBand = project().cellCount() - 1;
    EXPECT_TRUE(map().mapGeometry()->shows(0));
    EXPECT_FALSE(map().mapGeometry()->shows(onLowBand));
    document().select({onLowBand});
    EXPECT_EQ(document().frequency(), 6300);
    EXPECT_FALSE(map().mapGeometry()->shows(0));
}

TEST_F(IdentitiesWindow, HidesWhatIsOnlyForFrequencies) {
    for (const char* name : {"paint", "hot-spot", "export.cfg"})
        EXPECT_FALSE(find<QAction>(name)->isVisible()) << name;
    loadBlock(3, 3);
    EXPECT_TRUE(find<QAction>("paint")->isVisible());
}

} // namespace
} // namespace retune::ui
