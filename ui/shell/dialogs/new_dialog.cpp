#include "ui/shell/dialogs/new_dialog.h"

#include "core/model/layouts.h"
#include "ui/base/widgets.h"
#include "ui/map/map_painter.h"
#include "ui/shell/dialogs/reuse_picture.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QListWidget>
#include <QSpinBox>

namespace retune::ui {
namespace {

enum class Starter { HexBlock, HexRings, Square, Streets, Philadelphia };

} // namespace

NewDialog::NewDialog(QWidget* parent)
    : QDialog(parent), layouts_(new QListWidget), form_(makeForm()),
      columns_(makeSpinBox("columns", 1, 300, 8)), rows_(makeSpinBox("rows", 1, 300, 6)),
      rings_(makeSpinBox("rings", 0, 150, 3)), avenues_(makeSpinBox("avenues", 1, 40, 4)),
      streets_(makeSpinBox("streets", 1, 40, 3)), block_(makeSpinBox("block", 1, 20, 2)),
      reuse_(makeSpinBox("newReuseSteps", 1, 20, 2)), problem_(makeSpinBox("problem", 1, 13, 1)),
      unit_(makeComboBox("unit", {tr("Channels"), tr("Erlangs")})), preview_(new QLabel),
      count_(makeLabel({}, "muted")), reusePicture_(new QLabel), reuseWords_(makeLabel()) {
    setWindowTitle(tr("New Network"));
    layouts_->setObjectName("layouts");
    layouts_->setAccessibleName(tr("Layout"));
    layouts_->addItems({tr("Block of hexagons"), tr("Rings of hexagons"), tr("Square grid"),
                        tr("Manhattan streets"), tr("Philadelphia benchmark")});
    layouts_->setSpacing(2);
    layouts_->setFixedSize(fontMetrics().averageCharWidth() * 36, 5 * (layouts_->sizeHintForRow(0) + 4) + 6);
    layouts_->setCurrentRow(0);
    addField(form_, tr("Columns"), columns_);
    addField(form_, tr("Rows"), rows_);
    addField(form_, tr("Rings"), rings_);
    addField(form_, tr("Streets down"), avenues_);
    addField(form_, tr("Streets across"), streets_);
    addField(form_, tr("Block length"), block_, tr("The cells between two crossings"));
    addField(form_, tr("Reuse distance"), reuse_,
             tr("Cells that are fewer steps apart than this never share a channel"));
    addField(form_, tr("Problem"), problem_, tr("The thirteen problems differ in their rules and demand"));
    addField(form_, tr("Demand in"), unit_);
    preview_->setObjectName("preview");
    preview_->setAccessibleName(tr("Preview"));
    preview_->setProperty("role", "canvas");
    preview_->setFixedSize(400, 300);
    count_->setObjectName("count");
    count_->setAlignment(Qt::AlignCenter);

    auto* content = new QGridLayout;
    content->setHorizontalSpacing(14);
    content->addWidget(layouts_, 0, 0);
    content->addLayout(form_, 1, 0);
    content->addWidget(preview_, 0, 1, 2, 1);
    content->addWidget(count_, 2, 1);
    reusePicture_->setObjectName("reusePicture");
    reusePicture_->setProperty("role", "canvas");
    reusePicture_->setFixedSize(layouts_->width(), 140);
    reuseWords_->setObjectName("reuseWords");
    content->addWidget(reusePicture_, 3, 0);
    content->addWidget(reuseWords_, 3, 1);
    finishDialog(this, content);
    layout()->setSizeConstraint(QLayout::SetFixedSize);

    connect(layouts_, &QListWidget::currentRowChanged, this, &NewDialog::showPreview);
    for (QSpinBox* box : findChildren<QSpinBox*>()) {
        box->setKeyboardTracking(true);
        connect(box, &QSpinBox::valueChanged, this, &NewDialog::showPreview);
    }
    showPreview();
}

Project NewDialog::project() const {
    Project project;
    switch (static_cast<Starter>(layouts_->currentRow())) {
    case Starter::HexBlock:
        project = layouts::hexBlock(columns_->value(), rows_->value());
        break;
    case Starter::HexRings:
        project = layouts::hexRings(rings_->value());
        break;
    case Starter::Square:
        project = layouts::squareGrid(columns_->value(), rows_->value());
        break;
    case Starter::Streets:
        project = layouts::manhattan(avenues_->value(), streets_->value(), block_->value());
        project.rules.reuseSteps = reuse_->value();
        break;
    case Starter::Philadelphia:
        return layouts::philadelphia(problem_->value());
    }
    // Names are saved, so they do not follow the language.
    addZone(project, "morning", static_cast<DemandUnit>(unit_->currentIndex())).start = 7 * 60;
    return project;
}

void NewDialog::showPreview() {
    const auto starter = static_cast<Starter>(layouts_->currentRow());
    for (QSpinBox* box : {columns_, rows_})
        showRow(form_, box, starter == Starter::HexBlock || starter == Starter::Square);
    for (QSpinBox* box : {avenues_, streets_, block_, reuse_})
        showRow(form_, box, starter == Starter::Streets);
    showRow(form_, rings_, starter == Starter::HexRings);
    showRow(form_, problem_, starter == Starter::Philadelphia);
    showRow(form_, unit_, starter != Starter::Philadelphia);
    const Project shown = project();
    preview_->setPixmap(mapThumbnail(shown, 0, preview_->size(), devicePixelRatioF()));
    count_->setText(tr("%Ln cell(s)", nullptr, shown.cellCount()));
    explainReuse(starter == Starter::Streets);
}

void NewDialog::explainReuse(bool shown) {
    reusePicture_->setVisible(shown);
    reuseWords_->setVisible(shown);
    if (!shown)
        return;
    reusePicture_->setPixmap(
        streetReusePicture(block_->value(), reuse_->value(), reusePicture_->size(), devicePixelRatioF()));
    reuseWords_->setText(
        tr("The hatched cells may not use the channels of the blue cell. Along its own street, a channel "
           "can be used again %n cell(s) away. Buildings stop the signal, so round a corner only the "
           "cells that touch it must avoid its channels.",
           nullptr, reuse_->value()));
}

} // namespace retune::ui
