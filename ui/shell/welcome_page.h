#pragma once

#include "ui/base/panel.h"
#include "ui/shell/file_menu.h"

class QToolButton;
class QVBoxLayout;

namespace retune::ui {

/// The first screen: New, Open, Import, the examples and the recent files.
class WelcomePage : public Panel {
    Q_OBJECT

public:
    WelcomePage(PanelHost& host, FileMenu& files);

protected:
    void refresh() override;

private:
    QLayout* makeStartColumn();

    FileMenu& files_;
    std::vector<std::pair<Example, QToolButton*>> cards_;
    QWidget* recentHeading_;
    QVBoxLayout* recent_;
};

} // namespace retune::ui
