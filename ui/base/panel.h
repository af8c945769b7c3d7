#pragma once

#include <QTimer>
#include <QWidget>

namespace retune::ui {

/// A widget that redraws its contents lazily: once after a burst of changes, and only while it is visible.
class Panel : public QWidget {
    Q_OBJECT

public:
    explicit Panel(QWidget* parent = nullptr);

    /// Connect to this whatever outdates the contents.
    void refreshSoon();

protected:
    virtual void refresh() = 0;
    void showEvent(QShowEvent* event) override;
    /// A new theme outdates the contents too.
    void changeEvent(QEvent* event) override;

private:
    void refreshIfDue();

    QTimer timer_;
    bool due_ = true;
};

} // namespace retune::ui
