#pragma once

#include "core/simulation/study_run.h"
#include "ui/base/subject_label.h"
#include "ui/base/widgets.h"
#include "ui/base/words.h"
#include "ui/host/panel_host.h"

#include <QWidget>

class QComboBox;
class QFormLayout;
class QLabel;
class QPushButton;
class QSpinBox;
class QStackedWidget;
class QTableView;

namespace retune::ui {

class RowModel;
class XyChart;

/// The frame of every study: its settings, the answer in words, and a choice of charts and tables.
class StudyPanel : public QWidget {
    Q_OBJECT

public:
    /// Studies the project as it is now, on a worker thread.
    virtual void run() = 0;

protected:
    /// Object names begin with `name`. The `invitation` stands in for results until there are some.
    StudyPanel(PanelHost& host, const QString& name, const QString& runText, QString invitation);

    PanelHost& host() { return host_; }
    Document& document() { return host_.document(); }
    QFormLayout* form() { return form_; }
    /// Ends the form with the seed and the search steps, for a study that has its own.
    void addRunFields();
    StudyRun chosenRun() const;

    XyChart* addChart(const char* name, const QString& title, const BilingualText& xLabel,
                      const BilingualText& yLabel);
    /// Returns the table, whose model is a RowModel.
    QTableView* addTable(const char* name, const QString& title, const QStringList& headings);
    static RowModel* rowsOf(QTableView* table);
    void offerView(QWidget* view, bool offered);
    /// A button under the answer, which works only while there is one and its project is unchanged.
    QPushButton* addFollowUp(const char* name, const QString& text, const std::function<void()>& act);

    /// Calls `work(project, run)` on a worker thread, and then `show(result)`, which returns the answer's
    /// sentences, the main one first. `zone` is none for a study of the whole day.
    template <typename Work, typename Show>
    void start(std::optional<int> zone, Work work, Show show) {
        commitTyping();
        if (!hasCellsToStudy())
            return;
        const Snapshot basis = document().snapshot();
        job_.start(
            [work = std::move(work), basis, run = chosenRun()](JobContext& job) mutable {
                run.stop = job.stopToken();
                run.progress = [&job](double done) { job.setProgress(done); };
                auto result = work(*basis.project, run);
                return std::pair(std::move(result), run.stopped());
            },
            [this, show = std::move(show), basis, zone](auto&& outcome) {
                basis_ = basis;
                zone_ = zone;
                answer(show(std::move(outcome.first)), outcome.second);
            });
    }
    /// The project that the results are about.
    const Project& studied() const { return *basis_.project; }
    bool resultsAreCurrent() const;
    /// Does nothing once the project has changed, or while the timeline shows another zone than the study's.
    void showOnMap(CellValues values);
    /// A button that goes to the study's zone, and shows what `values` then holds.
    void addMapButton(const char* name, const CellValues& values);
    /// Whether the results depend on the project's plans too.
    virtual bool usesPlans() const { return false; }
    /// Whether they depend on its terrain and path loss model.
    virtual bool usesGround() const { return false; }
    virtual QString subjectText() const;

private:
    /// Says so if not.
    bool hasCellsToStudy();
    void addView(QWidget* view, const QString& title);
    void answer(const QStringList& sentences, bool stopped);
    void showStanding();

    PanelHost& host_;
    QString invitation_;
    QFormLayout* form_ = nullptr;
    QSpinBox* seed_ = nullptr;
    QSpinBox* iterations_ = nullptr;
    SubjectLabel* subject_;
    QLabel* answer_;
    QLabel* warning_;
    QComboBox* viewChoice_;
    QStackedWidget* views_;
    QWidget* followUps_;
    Snapshot basis_;
    std::optional<int> zone_;
    bool stopped_ = false;
    BackgroundJob job_;
};

} // namespace retune::ui
