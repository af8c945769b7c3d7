#pragma once

#include "ui/base/panel.h"
#include "ui/document/document.h"

class QCheckBox;
class QDoubleSpinBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QSpinBox;

namespace retune::ui {

/// The selected cell, or what several have in common.
class CellPanel : public Panel {
    Q_OBJECT

public:
    explicit CellPanel(Document& document);

protected:
    void refresh() override;

private:
    void editChannelList(const QString& name, std::vector<int> Cell::*list, const QString& text);
    void showChannelList(QLineEdit* edit, std::vector<int> Cell::*list);
    void addTrxField();
    void showTrxField();
    void addIdentityFields();
    void showIdentityFields();
    QString identitySummary() const;
    QString summary() const;

    Document& document_;
    QLabel* summary_;
    QWidget* fields_;
    QFormLayout* form_;
    QLineEdit* id_;
    QDoubleSpinBox* demand_;
    QLineEdit* blocked_;
    QLineEdit* locked_;
    QLineEdit* allowed_;
    QCheckBox* lockPcis_;
    QLineEdit* bsic_;
    QSpinBox* trxs_;
    QWidget* carriers_;
    QLabel* conflict_;
};

} // namespace retune::ui
