#pragma once

#include "ui/base/panel.h"
#include "ui/base/subject_label.h"
#include "ui/host/panel_host.h"

class QComboBox;

// Charts of the plans on show.
namespace retune::ui {

class BarChart;
class MatrixChart;

/// The plan on show as a cell × channel matrix. A click selects the cell and lights up the channel.
class MatrixPanel : public Panel {
    Q_OBJECT

public:
    explicit MatrixPanel(PanelHost& host);

protected:
    void refresh() override;

private:
    Document& document_;
    SubjectLabel* subject_;
    MatrixChart* chart_;
};

/// One measure of each zone, as bars.
class ZonesPanel : public Panel {
    Q_OBJECT

public:
    explicit ZonesPanel(Document& document);

protected:
    void refresh() override;

private:
    Document& document_;
    SubjectLabel* subject_;
    QComboBox* measure_;
    BarChart* chart_;
    std::vector<TimelinePlace> places_;
};

} // namespace retune::ui
