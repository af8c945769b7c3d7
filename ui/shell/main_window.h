#pragma once

#include "ui/document/planner.h"
#include "ui/document/recovery.h"

#include <QMainWindow>

namespace retune::ui {

class MapView;
class WindowContent;

/// The frame on the desktop, and the work that outlives its content when the language changes.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    void open(const QString& path);
    Document& document() { return document_; }
    Planner& planner() { return planner_; }
    MapView& map() const;

protected:
    bool event(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void buildContent();
    void switchLanguage();

    Document document_;
    Planner planner_;
    Recovery recovery_;
    WindowContent* content_ = nullptr;
};

} // namespace retune::ui
