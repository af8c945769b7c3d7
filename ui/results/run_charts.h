#pragma once

#include "ui/base/panel.h"
#include "ui/base/subject_label.h"
#include "ui/document/planner.h"
#include "ui/host/panel_host.h"

class QComboBox;

// Charts of the planner's runs.
namespace retune::ui {

class XyChart;

/// The best value so far against the bound, and the retunes, while a run goes on.
class ProgressPanel : public Panel {
    Q_OBJECT

public:
    ProgressPanel(Document& document, Planner& planner);

protected:
    void refresh() override;

private:
    Document& document_;
    Planner& planner_;
    SubjectLabel* subject_;
    XyChart* value_;
    XyChart* retunes_;
};

/// What each retune buys. A click on a point previews its plan.
class FrontPanel : public Panel {
    Q_OBJECT

public:
    FrontPanel(PanelHost& host, Planner& planner);

    void trace();

protected:
    void refresh() override;

private:
    void preview(int point);
    void showSubject();

    Document& document_;
    Planner& planner_;
    SubjectLabel* subject_;
    XyChart* chart_;
    QComboBox* points_;
};

} // namespace retune::ui
