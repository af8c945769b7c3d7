#include "ui/charts/chart.h"

#include "core/export/formula_guard.h"
#include "core/io/bytes/disk.h"
#include "core/io/syntax/csv.h"
#include "ui/base/icons.h"
#include "ui/base/widgets.h"
#include "ui/jobs/failure.h"

#include <QAction>
#include <QBoxLayout>
#include <QBuffer>
#include <QEvent>
#include <QLabel>
#include <QMessageBox>
#include <QStackedLayout>
#include <QToolButton>

namespace retune::ui {

Chart::Chart(const QString& title, QWidget* parent)
    : QWidget(parent), pages_(new QStackedLayout), placeholder_(makeLabel({}, "muted")),
      buttons_(new QWidget) {
    setAccessibleName(title);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    placeholder_->setAlignment(Qt::AlignCenter);
    pages_->addWidget(placeholder_);

    auto* column = new QVBoxLayout(buttons_);
    column->setContentsMargins(0, 4, 4, 0);
    column->setSpacing(0);
    const auto addButton = [&](const char* name, const QString& text, const auto& save) {
        auto* action = new QAction(icon(name), text, this);
        connect(action, &QAction::triggered, this, save);
        QToolButton* button = makeToolButton(action);
        button->setObjectName(name);
        column->addWidget(button);
    };
    addButton("image", tr("Save chart as image…"), [this] {
        askToSave(tr("PNG image (*.png)"), [this](const QString& path) { saveImage(path); });
    });
    addButton("table", tr("Save chart data as CSV…"),
              [this] { askToSave(tr("CSV table (*.csv)"), [this](const QString& path) { saveCsv(path); }); });
    column->addStretch();

    QHBoxLayout* layout = makeFlushRow(this);
    layout->addLayout(pages_, 1);
    layout->addWidget(buttons_);
    buttons_->hide();
}

void Chart::setPlaceholder(const QString& text) {
    placeholder_->setText(text);
}

void Chart::setPlot(QWidget* plot) {
    plot_ = plot;
    plot->setAccessibleName(accessibleName());
    plot->setMinimumSize(160, 100);
    pages_->addWidget(plot);
}

void Chart::setEmpty(bool empty) {
    pages_->setCurrentIndex(empty ? 0 : 1);
    buttons_->setVisible(!empty);
}

void Chart::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange && plot_)
        redraw();
    QWidget::changeEvent(event);
}

void Chart::saveImage(const QString& path) {
    QBuffer png;
    plot_->grab().save(&png, "PNG");
    writeBytes(toPath(path), png.data().toStdString());
}

void Chart::saveCsv(const QString& path) const {
    std::string csv;
    for (const QVariantList& row : rows()) {
        for (int column = 0; column < row.size(); ++column) {
            const std::string field = row[column].toString().toStdString();
            const bool isGuarded = row[column].typeId() == QMetaType::QString && startsLikeFormula(field);
            csv += (column > 0 ? "," : "") + csvField(isGuarded ? '\'' + field : field);
        }
        csv += '\n';
    }
    writeBytes(toPath(path), csv);
}

void Chart::askToSave(const QString& filters, const std::function<void(const QString&)>& save) {
    const QString path = askSavePath(this, tr("Save Chart"), accessibleName(), filters);
    try {
        if (!path.isEmpty())
            save(path);
    } catch (...) {
        QMessageBox::warning(this, tr("Save Chart"), failureText());
    }
}

} // namespace retune::ui
