#include "ui/base/widgets.h"

#include "core/base/contains.h"
#include "ui/base/theme.h"

#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QScrollArea>
#include <QScrollBar>
#include <QSettings>
#include <QSpinBox>
#include <QStyle>
#include <QTableView>
#include <QToolButton>

namespace retune::ui {
namespace {

template <typename Box, typename Number>
Box* setUpBox(Box* box, const char* name, Number lowest, Number highest, Number value) {
    box->setObjectName(name);
    box->setRange(lowest, highest);
    box->setValue(value);
    box->setKeyboardTracking(false);
    box->setMinimumWidth(104);
    // What was typed has been taken, so Undo is the document's again.
    QObject::connect(box, &Box::editingFinished, box,
                     [box] { box->template findChild<QLineEdit*>()->setModified(false); });
    return box;
}

/// Keeps a field from taking what is meant for the window: the wheel as a panel scrolls past, Undo
/// when nothing has been typed, and shortcuts such as Ctrl+E, which X11 also uses for editing text.
class FieldGuard : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* field, QEvent* event) override {
        const bool strayWheel = event->type() == QEvent::Wheel && !static_cast<QWidget*>(field)->hasFocus();
        if (!strayWheel && !isForTheWindow(field, event))
            return false;
        event->ignore();
        return true;
    }

private:
    static bool isForTheWindow(QObject* field, QEvent* event) {
        if (event->type() != QEvent::ShortcutOverride)
            return false;
        const auto* key = static_cast<QKeyEvent*>(event);
        constexpr std::array editingKeys = {Qt::Key_B, Qt::Key_D, Qt::Key_E, Qt::Key_F,
                                            Qt::Key_H, Qt::Key_K, Qt::Key_U};
        if (key->modifiers() == Qt::ControlModifier && contains(editingKeys, key->key()))
            return true;
        const QLineEdit* edit =
            field->inherits("QLineEdit") ? static_cast<QLineEdit*>(field) : field->findChild<QLineEdit*>();
        return (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo)) && edit &&
               !edit->isModified();
    }
};

/// Where the decimal mark is a comma, Qt would read a typed 1.5 as fifteen.
class DecimalBox : public QDoubleSpinBox {
public:
    QValidator::State validate(QString& text, int& position) const override {
        return QDoubleSpinBox::validate(text.replace('.', locale().decimalPoint()), position);
    }
};

class SizedScrollArea : public QScrollArea {
public:
    explicit SizedScrollArea(QSize size) : size_(size) {}

    QSize sizeHint() const override { return size_.isValid() ? size_ : QScrollArea::sizeHint(); }

    /// What cannot be scrolled sideways must fit, beside the other scroll bar.
    QSize minimumSizeHint() const override {
        QSize least = QScrollArea::minimumSizeHint();
        if (horizontalScrollBarPolicy() == Qt::ScrollBarAlwaysOff)
            least.setWidth(widget()->minimumSizeHint().width() + verticalScrollBar()->sizeHint().width());
        return least;
    }

private:
    QSize size_;
};

template <typename Layout>
Layout* makeFlush(QWidget* parent) {
    auto* layout = new Layout(parent);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    return layout;
}

template <typename Field>
void copyProperty(const QWidget& from, QWidget& to, const char* property) {
    // Qt names the parts of its own widgets qt_*.
    for (const Field* field : from.findChildren<Field*>(QRegularExpression("^(?!qt_).")))
        if (auto* namesake = to.findChild<Field*>(field->objectName()))
            namesake->setProperty(property, field->property(property));
}

QString chosenPath(QFileDialog& dialog) {
    if (dialog.exec() != QDialog::Accepted)
        return {};
    const QString path = dialog.selectedFiles().constFirst();
    QSettings().setValue("lastFolder", QFileInfo(path).absolutePath());
    return path;
}

} // namespace

void setRole(QWidget* widget, const char* role) {
    if (widget->property("role").toString() == role)
        return;
    widget->setProperty("role", role);
    widget->style()->unpolish(widget);
    widget->style()->polish(widget);
}

QLabel* makeLabel(const QString& text, const char* role) {
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setProperty("role", role);
    return label;
}

QString htmlLink(const char* target, const QString& text) {
    return QString("<a href='%1' style='color:%2'>%3</a>")
        .arg(target, Theme::current().accent.name(), text.toHtmlEscaped());
}

QSpinBox* makeSpinBox(const char* name, int lowest, int highest, int value) {
    return setUpBox(new QSpinBox, name, lowest, highest, value);
}

QDoubleSpinBox* makeNumberBox(const char* name, double lowest, double highest, int decimals, double value) {
    QDoubleSpinBox* box = new DecimalBox;
    box->setDecimals(decimals);
    return setUpBox(box, name, lowest, highest, value);
}

QLineEdit* makeLineEdit(const char* name, const QString& placeholder) {
    auto* edit = new QLineEdit;
    edit->setObjectName(name);
    edit->setPlaceholderText(placeholder);
    edit->setMinimumWidth(104);
    return edit;
}

void onTextEntered(QLineEdit* edit, const std::function<void(const QString&)>& take) {
    QObject::connect(edit, &QLineEdit::editingFinished, edit, [edit, take] {
        if (!edit->isModified())
            return;
        edit->setModified(false);
        take(edit->text().trimmed());
    });
}

void showText(QLineEdit* edit, const QString& text) {
    if (!edit->isModified() && edit->text() != text) {
        edit->setText(text);
        edit->setCursorPosition(0);
    }
}

void commitTyping() {
    if (QWidget* field = QApplication::focusWidget()) {
        field->clearFocus();
        field->setFocus();
    }
}

void copyFields(const QWidget& from, QWidget& to) {
    // Choices first, since one may bring further fields with it.
    copyProperty<QComboBox>(from, to, "currentIndex");
    copyProperty<QAbstractButton>(from, to, "checked");
    copyProperty<QAbstractSpinBox>(from, to, "value");
    copyProperty<QLineEdit>(from, to, "text");
}

QComboBox* makeComboBox(const char* name, const QStringList& choices) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->addItems(choices);
    return box;
}

QPushButton* makeButton(const char* name, const QString& text, const char* role) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setProperty("role", role);
    return button;
}

void onRowChosen(QTableView* table, const std::function<void(int)>& choose) {
    const auto chooseRow = [table, choose](const QModelIndex& index) {
        if (index.isValid() && QGuiApplication::mouseButtons() == Qt::NoButton && table->hasFocus())
            choose(index.row());
    };
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    QObject::connect(table, &QTableView::clicked, table,
                     [choose](const QModelIndex& index) { choose(index.row()); });
    QObject::connect(table, &QTableView::activated, table, chooseRow);
    QObject::connect(table->selectionModel(), &QItemSelectionModel::selectionChanged, table,
                     [chooseRow](const QItemSelection& rows) { chooseRow(rows.indexes().value(0)); });
}

QToolButton* makeToolButton(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setAccessibleName(action->iconText());
    button->setIconSize({18, 18});
    return button;
}

QTableView* makeTable(const char* name, const QString& accessibleName) {
    auto* table = new QTableView;
    table->setObjectName(name);
    table->setAccessibleName(accessibleName);
    table->setFrameShape(QFrame::NoFrame);
    table->setShowGrid(false);
    table->setAlternatingRowColors(true);
    table->setWordWrap(false);
    table->setTabKeyNavigation(false);
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->verticalHeader()->hide();
    table->verticalHeader()->setDefaultSectionSize(table->fontMetrics().height() + 8);
    table->horizontalHeader()->setStretchLastSection(true);
    table->horizontalHeader()->setHighlightSections(false);
    table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    table->horizontalHeader()->setResizeContentsPrecision(30);
    return table;
}

void fitColumnToTexts(QTableView* table, int column, const QStringList& texts) {
    // Measuring each of many thousands would hold up the window.
    qsizetype longest = 0;
    for (const QString& text : texts)
        longest = std::max(longest, text.size());
    int width = table->horizontalHeader()->sectionSizeHint(column);
    for (int measured = 0; const QString& text : texts)
        if (text.size() + 1 >= longest && measured++ < 300)
            width = std::max(width, table->fontMetrics().horizontalAdvance(text.left(80)) + 24);
    table->setColumnWidth(column, width);
}

QScrollArea* scrollable(QWidget* content, QSize sizeHint) {
    auto* area = new SizedScrollArea(sizeHint);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidgetResizable(true);
    area->setWidget(content);
    return area;
}

QVBoxLayout* makeFlushColumn(QWidget* parent) {
    return makeFlush<QVBoxLayout>(parent);
}

QHBoxLayout* makeFlushRow(QWidget* parent) {
    return makeFlush<QHBoxLayout>(parent);
}

QFormLayout* makeForm(QWidget* parent) {
    auto* form = new QFormLayout(parent);
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    form->setVerticalSpacing(5);
    form->setHorizontalSpacing(8);
    return form;
}

QFormLayout* makeNarrowForm(QWidget* parent) {
    QFormLayout* form = makeForm(parent);
    form->setRowWrapPolicy(QFormLayout::WrapLongRows);
    return form;
}

void addField(QFormLayout* form, const QString& label, QWidget* field, const QString& tip) {
    form->addRow(label, field);
    field->setAccessibleName(label);
    field->setToolTip(tip);
    field->setFocusPolicy(Qt::StrongFocus);
    field->installEventFilter(new FieldGuard(field));
    form->labelForField(field)->setToolTip(tip);
}

void showRow(QFormLayout* form, int row, bool shown) {
    // In Qt 6.4 a hidden row remembers its line, and gives its height of 0 to the row that has wrapped onto
    // that line since. It forgets the line when its items are put in again.
    if (!shown && form->isRowVisible(row)) {
        const bool spans = form->itemAt(row, QFormLayout::SpanningRole) != nullptr;
        for (const auto role :
             {QFormLayout::LabelRole, spans ? QFormLayout::SpanningRole : QFormLayout::FieldRole})
            if (const QLayoutItem* item = form->itemAt(row, role); item && item->widget())
                form->setItem(row, role, form->takeAt(form->indexOf(item)));
    }
    form->setRowVisible(row, shown);
}

void showRow(QFormLayout* form, QWidget* field, bool shown) {
    int row = 0;
    form->getWidgetPosition(field, &row, nullptr);
    showRow(form, row, shown);
}

void addHeading(QFormLayout* form, const QString& text) {
    form->addRow(makeLabel(text, "heading"));
}

void finishDialog(QDialog* dialog, QLayout* content) {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(dialog);
    layout->addLayout(content);
    layout->addWidget(buttons);
}

QString askSavePath(QWidget* parent, const QString& title, const QString& suggestedName,
                    const QString& filters) {
    QFileDialog dialog(parent, title, QSettings().value("lastFolder").toString(), filters);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    const auto followFilter = [&dialog](const QString& filter) {
        dialog.setDefaultSuffix(QRegularExpression(R"(\*\.(\w+))").match(filter).captured(1));
    };
    QObject::connect(&dialog, &QFileDialog::filterSelected, followFilter);
    followFilter(filters);
    dialog.selectFile(suggestedName);
    return chosenPath(dialog);
}

QString askOpenPath(QWidget* parent, const QString& title, const QString& filters) {
    QFileDialog dialog(parent, title, QSettings().value("lastFolder").toString(), filters);
    dialog.setFileMode(QFileDialog::ExistingFile);
    return chosenPath(dialog);
}

} // namespace retune::ui
