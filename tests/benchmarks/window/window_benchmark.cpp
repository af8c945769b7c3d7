// Frame times of the real window on 10,000 cells, and its longest stall during a run, with software
// rendering. Usage: retune-window-bench [WIDTH HEIGHT]

#include "core/base/random.h"
#include "core/model/layouts.h"
#include "tests/support/paths.h"
#include "tests/support/sector_networks.h"
#include "ui/map/map_view.h"
#include "ui/shell/application.h"
#include "ui/shell/main_window.h"

#include <QApplication>
#include <QSpinBox>

#include <QTemporaryDir>
#include <QTest>
#include <fmt/core.h>

#include <algorithm>
#include <chrono>
#include <ctime>

namespace retune::ui {
namespace {

constexpr double frameBudget = 1000.0 / 60;
constexpr double stallBudget = 100;

/// Milliseconds on the clock, and those that the window's thread has spent working.
struct Moment {
    double wall = 0;
    double working = 0;

    static Moment now() {
        timespec spent{};
        clock_gettime(CLOCK_THREAD_CPUTIME_ID, &spent);
        const std::chrono::duration<double, std::milli> wall =
            std::chrono::steady_clock::now().time_since_epoch();
        return {wall.count(), spent.tv_sec * 1e3 + spent.tv_nsec / 1e6};
    }
    Moment operator-(Moment earlier) const { return {wall - earlier.wall, working - earlier.working}; }
};

Project largeNetwork() {
    Project project = layouts::hexBlock(125, 80);
    Random random(1);
    for (const char* name : {"night", "morning", "noon", "evening"})
        for (double& demand : addZone(project, name).demand)
            demand = random.between(4, 16);
    return project;
}

class WindowBenchmark : public QObject {
public:
    explicit WindowBenchmark(QSize size) : map_(window_.map()) {
        map_.installEventFilter(this);
        window_.setWindowState(Qt::WindowNoState);
        window_.resize(size);
        window_.show();
        window_.document().reset(largeNetwork());
        waitForQuiet();
        fmt::print("{} cells in 4 zones; the map is {} by {} pixels\n\n",
                   window_.document().project().cellCount(), map_.width(), map_.height());
    }

    bool run() {
        fmt::print("{:<34}{:>10}{:>10}{:>14}{:>10}\n", "ms a frame", "median", "95 %", "95 %, working",
                   "longest");
        panAndZoom("demand");
        paint(1);
        paint(5);
        fmt::print("\n{:<34}{:>10}{:>24}\n", "longest stall in a run, ms", "clock", "working");
        for (const char* tab : {"Progress", "Cells", "Changes", "Matrix"})
            planWithTab(tab);
        fmt::print("\n");
        window_.findChild<QAction*>("resetLayout")->trigger();
        map_.setLayer(Layer::Channels);
        panAndZoom("frequencies");
        map_.setLayer(Layer::Changes);
        panAndZoom("changes");
        map_.fit();
        animate("animate changes, whole network");
        map_.zoom(60 / map_.viewport().scale, map_.rect().center());
        animate("animate changes, with labels");
        panOverTerrain();
        fmt::print("\n{}\n", withinBudget_ ? "Within 16.7 ms a frame and 100 ms a stall." : "Over budget.");
        return withinBudget_;
    }

    bool eventFilter(QObject* /*map*/, QEvent* event) override {
        paints_ += event->type() == QEvent::Paint ? 1 : 0;
        return false;
    }

private:
    void waitForQuiet() {
        while (window_.planner().job().running() || window_.document().auditing())
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QTest::qWait(50);
    }

    void trigger(const char* action) { window_.findChild<QAction*>(action)->trigger(); }

    /// A frame is one input event and all that the window does about it, painting included.
    void measure(const std::string& name, const std::function<void(int)>& input) {
        std::vector<Moment> frames;
        for (int frame = 0; frame < 120; ++frame) {
            const Moment start = Moment::now();
            const int painted = paints_;
            input(frame);
            while (paints_ == painted)
                QApplication::processEvents();
            frames.push_back(Moment::now() - start);
        }
        const auto quantile = [&](double Moment::*time, int percent) {
            std::ranges::sort(frames, {}, time);
            return frames[(frames.size() - 1) * percent / 100].*time;
        };
        fmt::print("{:<34}{:>10.1f}{:>10.1f}{:>14.1f}{:>10.1f}\n", name, quantile(&Moment::wall, 50),
                   quantile(&Moment::wall, 95), quantile(&Moment::working, 95), quantile(&Moment::wall, 100));
        withinBudget_ = withinBudget_ && quantile(&Moment::wall, 95) <= frameBudget;
    }

    void drag(const std::string& name, Qt::MouseButton button) {
        const QPoint middle = map_.rect().center();
        QTest::mousePress(&map_, button, {}, middle);
        measure(name, [&](int frame) {
            const double angle = frame / 15.0;
            QTest::mouseMove(&map_,
                             middle + (QPointF(std::cos(angle), std::sin(angle)) * (20 + frame)).toPoint());
        });
        QTest::mouseRelease(&map_, button, {}, middle);
        waitForQuiet();
    }

    void panAndZoom(const std::string& layer) {
        map_.fit();
        drag("pan " + layer + ", whole network", Qt::MiddleButton);
        map_.fit();
        const QPointF middle = map_.rect().center();
        map_.zoom(30 / map_.viewport().scale, middle);
        drag("pan " + layer + ", with labels", Qt::MiddleButton);
        zoom(layer);
    }

    void zoom(const std::string& layer) {
        map_.fit();
        const QPointF middle = map_.rect().center();
        measure("zoom " + layer + ", in and out", [&](int frame) {
            QWheelEvent wheel(middle, middle, {}, {0, frame < 60 ? 40 : -40}, {}, Qt::ControlModifier,
                              Qt::NoScrollPhase, false);
            QApplication::sendEvent(&map_, &wheel);
        });
    }

    /// 1,002 LTE sectors, with shaded terrain under the map of C/I.
    void panOverTerrain() {
        const test::ScratchFolder folder;
        Project project =
            test::sectorNetwork({.middle = test::ridgeMiddle, .sites = 334, .spacing = 3000, .isLte = true});
        project.ground = {.terrain = {test::writeRidge(folder.path()).string()},
                          .baseMap = {BaseMap::Kind::Terrain}};
        window_.document().reset(std::move(project));
        map_.setLayer(Layer::Ci);
        if (!QTest::qWaitFor([this] { return map_.content().raster.has_value(); }, 600'000))
            qFatal("The prediction did not finish");
        QTest::qWait(2000);
        drag("pan C/I over terrain", Qt::MiddleButton);
        zoom("C/I over terrain");
    }

    /// Two steps to the next zone, each with the 60 frames of its second.
    void animate(const std::string& name) {
        waitForQuiet();
        measure(name, [&](int frame) {
            if (frame % 60 == 0) {
                trigger("nextZone");
                map_.transition().pause();
            }
            map_.transition().setCurrentTime(frame % 60 * map_.transition().duration() / 60);
        });
        map_.transition().stop();
    }

    void paint(int radius) {
        map_.fit();
        trigger("paint");
        window_.findChild<QSpinBox*>("brushRadius")->setValue(radius);
        drag(fmt::format("paint with radius {}", radius), Qt::LeftButton);
        trigger("select");
    }

    /// From the press of Plan until the plan is applied, scored and on show.
    void planWithTab(const char* title) {
        for (QAction* panel : window_.findChildren<QAction*>("showPanel"))
            if (panel->text() == title)
                panel->trigger();
        window_.findChild<QDoubleSpinBox*>("seconds")->setValue(2);
        waitForQuiet();

        Moment last = Moment::now();
        Moment longest;
        QTimer pulse;
        QObject::connect(&pulse, &QTimer::timeout, [&] {
            const Moment gap = Moment::now() - last;
            longest = {std::max(longest.wall, gap.wall), std::max(longest.working, gap.working)};
            last = Moment::now();
        });
        pulse.start(1);
        trigger("planDay");
        waitForQuiet();
        fmt::print("{:<34}{:>10.1f}{:>24.1f}\n", fmt::format("with the {} tab open", title), longest.wall,
                   longest.working);
        withinBudget_ = withinBudget_ && longest.wall <= stallBudget && window_.document().plan(0) != nullptr;
    }

    MainWindow window_;
    MapView& map_;
    int paints_ = 0;
    bool withinBudget_ = true;
};

} // namespace
} // namespace retune::ui

int main(int argc, char** argv) {
    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toLocal8Bit());
    if (!qEnvironmentVariableIsSet("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    retune::ui::setUpApplication();
    const QStringList arguments = QApplication::arguments();
    const QSize size(arguments.value(1, "1280").toInt(), arguments.value(2, "720").toInt());
    return retune::ui::WindowBenchmark(size).run() ? 0 : 1;
}
