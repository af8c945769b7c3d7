#include "ui/shell/frequency_chooser.h"

#include "core/model/radio_frequencies.h"
#include "ui/base/widgets.h"
#include "ui/base/words.h"
#include "ui/shell/commands.h"

#include <QAction>
#include <QComboBox>

namespace retune::ui {

QWidget* makeFrequencyChooser(Document& document, QMenu* menu) {
    QComboBox* box = makeComboBox("frequency");
    box->setAccessibleName(UiText::tr("Frequency on the map"));
    box->setToolTip(
        UiText::tr("The map shows the cells of one frequency at a time. Plans and tables cover them all."));
    box->setFocusPolicy(Qt::TabFocus);
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    const auto show = [box, &document](int index) {
        document.select({});
        document.showFrequency(box->itemData(index).toInt());
    };
    QAction* next = addCommand(menu, {"nextFrequency", UiText::tr("&Next Frequency"), Qt::Key_N},
                               [box, show] { show((box->currentIndex() + 1) % std::max(1, box->count())); });
    const auto follow = [box, &document] {
        box->setCurrentIndex(box->findData(document.frequency().value_or(-1)));
    };
    const auto list = [box, next, follow, &document](ProjectParts parts) {
        if (!parts.testFlag(ProjectPart::Cells))
            return;
        box->clear();
        for (const auto& [frequency, cells] : cellsByFrequency(document.project())) {
            // Without its first word, for which the toolbar has no room. The legend has it.
            box->addItem(frequencyText(frequency).section(' ', 1), frequency);
            box->setItemData(box->count() - 1, UiText::tr("%Ln cell(s)", nullptr, cells), Qt::ToolTipRole);
        }
        box->setVisible(box->count() > 1);
        next->setVisible(box->count() > 1);
        follow();
    };
    QObject::connect(box, &QComboBox::activated, box, show);
    QObject::connect(&document, &Document::changed, box, list);
    QObject::connect(&document, &Document::frequencyChanged, box, follow);
    box->hide();
    next->setVisible(false);
    return box;
}

} // namespace retune::ui
