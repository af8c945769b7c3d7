#pragma once

#include <QFrame>

#include <functional>

class QHBoxLayout;
class QLabel;
class QPushButton;

namespace retune::ui {

/// A strip with a message and its answers, which unlike a dialog lets the work go on.
class Notice : public QFrame {
    Q_OBJECT

public:
    explicit Notice(const char* name);

    QPushButton* addAnswer(const char* name, const QString& text, const std::function<void()>& answer,
                           const char* role = "");
    /// `role` is "note", "caution" or "error".
    void say(const QString& message, const char* role);

private:
    QHBoxLayout* layout_;
    QLabel* label_;
};

} // namespace retune::ui
