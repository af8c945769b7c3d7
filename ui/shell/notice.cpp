#include "ui/shell/notice.h"

#include "ui/base/widgets.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace retune::ui {

Notice::Notice(const char* name) : layout_(new QHBoxLayout(this)), label_(makeLabel()) {
    setObjectName(name);
    setCursor(Qt::ArrowCursor);
    label_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    layout_->setContentsMargins(10, 4, 6, 4);
    layout_->addWidget(label_, 1);
    hide();
}

QPushButton* Notice::addAnswer(const char* name, const QString& text, const std::function<void()>& answer,
                               const char* role) {
    QPushButton* button = makeButton(name, text, role);
    button->setFocusPolicy(Qt::TabFocus);
    layout_->addWidget(button);
    connect(button, &QPushButton::clicked, this, answer);
    return button;
}

void Notice::say(const QString& message, const char* role) {
    label_->setText(message);
    setAccessibleName(message);
    setToolTip(message.toHtmlEscaped());
    setRole(this, role);
    show();
}

} // namespace retune::ui
