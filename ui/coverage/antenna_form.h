#pragma once

#include "core/model/ground_values.h"
#include "ui/base/panel.h"
#include "ui/host/panel_host.h"

class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLabel;

namespace retune::ui {

/// The antennas of the selected cells.
class AntennaForm : public Panel {
    Q_OBJECT

public:
    explicit AntennaForm(PanelHost& host);

protected:
    void refresh() override;

private:
    void addValue(const AntennaValue& value, const QString& label, const QString& unit, const QString& tip);
    void editAntennas(const std::function<void(Antenna&)>& change);
    void choosePattern(int index);

    Document& document_;
    QLabel* subject_;
    QWidget* fields_;
    QFormLayout* form_;
    QDoubleSpinBox* azimuth_;
    std::vector<std::pair<AntennaValue, QDoubleSpinBox*>> values_;
    QComboBox* pattern_;
};

} // namespace retune::ui
