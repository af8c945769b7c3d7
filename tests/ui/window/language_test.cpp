#include "core/base/error.h"
#include "core/model/band.h"
#include "tests/ui/window/window_fixture.h"
#include "ui/base/language.h"
#include "ui/base/words.h"
#include "ui/shell/examples.h"

#include <QFile>
#include <QMenuBar>
#include <QMessageBox>

namespace retune::ui {
namespace {

class LanguageTest : public WindowTest {
protected:
    void TearDown() override {
        WindowTest::TearDown();
        useLanguage("en");
        QLocale::setDefault(QLocale("en_GB"));
    }

    /// An example with fractional Erlangs, edited and saved by the window.
    QByteArray editedAndSaved(const QString& name) {
        load(Example{.file = "commuter-valley"}.load());
        document().edit({}, [](Project& edited) { edited.zones[0].demand[0] = 2.75; });
        document().saveAs(scratch(name));
        QFile file(scratch(name));
        EXPECT_TRUE(file.open(QIODevice::ReadOnly));
        return file.readAll();
    }
};

TEST_F(LanguageTest, GermanChangesWordsAndNumbersButNotTheSavedFile) {
    const QByteArray english = editedAndSaved("english.retune");
    EXPECT_THAT(english.toStdString(), testing::HasSubstr("2.75"));

    answerWithButton(QMessageBox::Ok);
    find<QAction>("language_de")->trigger();
    ASSERT_EQ(chosenLanguage(), "de");
    useLanguage(chosenLanguage());
    restart();

    EXPECT_EQ(window->menuBar()->actions().constFirst()->text(), "&Datei");
    EXPECT_EQ(find<QAction>("language_es")->text(), "Español");
    EXPECT_EQ(demandText(1, DemandUnit::Channels), "1 Kanal");
    EXPECT_EQ(demandText(1200, DemandUnit::Channels), "1.200 Kanäle");
    EXPECT_EQ(demandText(2.75, DemandUnit::Erlangs), "2,75 Erlang");
    EXPECT_THAT([] { return Band::parse("9-3"); },
                testing::ThrowsMessage<InputError>(testing::HasSubstr("Kanalbereich 9-3 läuft rückwärts")));
    EXPECT_TRUE(editedAndSaved("german.retune") == english);
}

} // namespace
} // namespace retune::ui
