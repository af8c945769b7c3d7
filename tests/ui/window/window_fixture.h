#pragma once

#include "tests/support/paths.h"
#include "ui/map/map_view.h"
#include "ui/shell/main_window.h"

#include <QTest>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <ostream>

class QTableView;

// GoogleTest looks for this name.
inline void PrintTo(const QString& text, std::ostream* out) { // NOLINT(readability-identifier-naming)
    *out << '"' << text.toStdString() << '"';
}

namespace retune::ui {

/// The action of each export that is data, and a name for its file.
inline constexpr std::array dataExports = {
    std::pair("exportPlan", "plan.csv"),        std::pair("exportWorkOrder", "order.csv"),
    std::pair("exportTables", "tables.csv"),    std::pair("export.xlsx", "out.xlsx"),
    std::pair("export.geojson", "out.geojson"), std::pair("export.kml", "out.kml"),
    std::pair("export.cfg", "out.cfg"),         std::pair("export.ass", "out.ass")};
inline constexpr std::array studies = {"outage", "calls", "dimension", "bursts"};

std::string tableText(const QTableView* table, int row, int column);

/// The real window at 1280×720 with fresh settings, driven by mouse and key events as a user would.
class WindowTest : public testing::Test {
protected:
    void SetUp() override;
    void TearDown() override;

    /// Closes the window, and starts another with the same settings and recovery files.
    void restart();
    /// Opens a project as if from New.
    void load(Project project);
    /// As from the command line, and waits until it has been read.
    void openFile(const QString& path);
    /// Saves the project without a dialog.
    void saveAs(const QString& path);
    /// A block of hexagons with one zone of uniform demand.
    void loadBlock(int columns, int rows, double demand = 0);

    Document& document() { return window->document(); }
    const Project& project() { return document().project(); }
    MapView& map() { return window->map(); }
    /// A file in the test's own folder.
    static QString scratch(const QString& name);

    /// By object name, in the open dialog if there is one.
    template <typename Widget = QWidget>
    Widget* find(const QString& name) {
        auto* widget = front()->findChild<Widget*>(name);
        if (!widget)
            throw std::logic_error("there is no widget " + name.toStdString());
        return widget;
    }
    std::string textOf(const QString& name);
    /// The passing note in the status bar.
    std::string statusText();

    /// A shortcut or key such as "Ctrl+Z", to whatever has the focus.
    void press(const char* keys);
    void click(const QString& name);
    /// Replaces a field's text, and leaves the field.
    void type(const QString& name, const QString& text);
    void choose(const QString& comboBox, const QString& text);
    /// Shows the form "Network" or "Planning", or a table, chart or study, by its title.
    void openTab(const QString& title);
    /// Shows each table, chart and study in turn.
    void showEachPanel(const std::function<void(int)>& look);
    void clickItem(const QString& view, int row, int column = 0, Qt::KeyboardModifiers modifiers = {});
    void tickItem(const QString& view, int row, int column = 0);

    QPoint pointAt(GridPoint at);
    QPoint pointOf(int cell);
    void clickMap(QPoint point, Qt::KeyboardModifiers modifiers = {},
                  Qt::MouseButton button = Qt::LeftButton);
    void dragMap(QPoint from, QPoint to, Qt::KeyboardModifiers modifiers = {},
                 Qt::MouseButton button = Qt::LeftButton);

    /// Queues what to do in the next dialog that opens. It must close the dialog.
    void inNextDialog(std::function<void()> act);
    void answerWithFile(const QString& path);
    /// Presses the button of a message box with this QMessageBox::StandardButton.
    void answerWithButton(int button);

    /// Makes runs short and repeatable.
    void limitRuns(int iterations = 20'000);
    /// Presses the key of a way to plan, and waits for the result.
    void plan(const char* key = "F5");
    /// Runs one of the `studies` at a small size, whichever tab is open.
    void runSmallStudy(const QString& name);
    void exportTo(const QString& action, const QString& path);
    /// Waits for all that the Stop button would stop.
    void finishJobs();
    /// Waits until the audit and the panels have caught up.
    void settle();
    static bool waitUntil(const std::function<bool()>& condition);
    /// Saves the window, or a part of it, when RETUNE_PICTURES names a folder.
    void picture(const QString& name, QWidget* part = nullptr);

    std::unique_ptr<MainWindow> window;

private:
    QWidget* front();
    void serveDialogs();
    void finishFileWork();

    std::vector<std::function<void()>> dialogActs_;
    QTimer dialogTimer_;
};

} // namespace retune::ui
