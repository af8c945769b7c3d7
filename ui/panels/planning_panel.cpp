#include "ui/panels/planning_panel.h"

#include "core/base/limits.h"
#include "core/model/gsm.h"
#include "core/model/parameter.h"
#include "core/solver/solve.h"
#include "ui/base/icons.h"
#include "ui/base/widgets.h"
#include "ui/base/words.h"
#include "ui/document/method_words.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>
#include <QStandardItemModel>
#include <QToolButton>

namespace retune::ui {
namespace {

constexpr int largestCount = 2'000'000'000;

/// The value of a box whose lowest value stands for none.
template <typename Box>
auto givenValue(const Box* box) {
    return box->value() == box->minimum() ? std::nullopt : std::optional(box->value());
}

} // namespace

PlanningPanel::PlanningPanel(Document& document, Planner& planner)
    : methods_(allMethods()), goal_(makeComboBox("goal", {tr("Automatic")})),
      band_(makeLineEdit("planBand", tr("whole band"))), prefer_(makeComboBox("prefer")),
      budget_(makeSpinBox("retuneBudget", -1, largestCount, -1)),
      liveBudget_(makeSpinBox("liveBudget", -1, largestCount, -1)),
      // In the order of BcchFreedom.
      bcch_(makeComboBox("bcch", {tr("Fixed all day"), tr("Never move"), tr("Move freely")})),
      unweighed_(makeLabel(tr("A published method does not weigh changes, so the settings above are off."),
                           "muted")),
      seconds_(makeNumberBox("seconds", 0, 86400, 1)), method_(makeComboBox("method")),
      summary_(makeLabel({}, "muted")), settingsForm_(makeNarrowForm()),
      seed_(makeSpinBox("seed", 0, largestCount, 1)), threads_(makeSpinBox("threads", 0, limits::threads)),
      iterations_(makeSpinBox("iterations", 0, largestCount)) {
    setObjectName("planning");
    // The other parameters have one goal each, which is no choice.
    const std::span<const Parameter> parameters = allParameters();
    for (const Goal goal : parameters.front().goals)
        goal_->addItem(goalName(goal).shown);
    for (const Prefer prefer : allPreferences)
        prefer_->addItem(preferenceTitle(prefer));
    prefer_->setCurrentText(preferenceTitle(Prefer::Balance));

    liveBudget_->setSpecialValueText(tr("no limit"));
    budget_->setSpecialValueText(tr("no limit"));
    seconds_->setSpecialValueText(tr("automatic"));
    seconds_->setSuffix(tr(" s"));

    QFormLayout* form = makeNarrowForm(this);
    addField(form, tr("Minimise"), goal_,
             tr("Automatic minimises blocked calls for Erlangs in a fixed band, interference if the project "
                "has values for it, and otherwise the span: the width of spectrum that the plan uses."));
    addField(form, tr("Channels"), band_,
             tr("Plan within these channels, such as 1-60, with as few retunes as they allow"));
    addField(form, tr("Prefer"), prefer_,
             tr("Which of the three choices is applied after a run. The other two appear above the map."));
    addField(form, tr("Most retunes"), budget_,
             tr("Look for the best plan that needs no more retunes than this"));
    addField(form, toQt(parameters.front().words.labels().liveLimit), liveBudget_,
             tr("The most retunes that the step from the live plan to the first zone may take"));
    addField(form, tr("BCCHs"), bcch_,
             tr("Fixed all day: in a GSM band, a BCCH may leave its live channel, but then stays on one "
                "channel all day if a valid day is found that way. Never move: every BCCH keeps its live "
                "channel. Move freely: BCCHs may also move between zones if that improves the plan."));
    form->addRow(unweighed_);
    addField(form, tr("Time limit"), seconds_,
             tr("The longest that a run may take. It ends sooner on a proven optimum."));
    addAdvanced(form);

    planner.options = [this] { return options(); };
    connect(goal_, &QComboBox::activated, this, [this, &document] { document.setGoal(goal()); });
    connect(&document, &Document::changed, this, [this, &document, form] {
        const Parameter& parameter = parameterOf(document.project());
        showRow(form, liveBudget_, document.project().livePlan.has_value());
        for (QWidget* field : std::initializer_list<QWidget*>{goal_, band_, budget_, bcch_})
            showRow(form, field, parameter.isSpectrum);
        static_cast<QLabel*>(form->labelForField(liveBudget_))
            ->setText(toQt(parameter.words.labels().liveLimit));
        method_->setEnabled(parameter.isSpectrum);
        showBcchChoices(document.project());
        goal_->setCurrentIndex(document.goal() ? static_cast<int>(*document.goal()) + 1 : 0);
    });
    // Limits that suited one network mean nothing for the next.
    connect(&document, &Document::replaced, this, [this] {
        method_->setCurrentIndex(0);
        band_->clear();
        budget_->setValue(-1);
        liveBudget_->setValue(-1);
        bcch_->setCurrentIndex(0);
    });
}

void PlanningPanel::addAdvanced(QFormLayout* form) {
    auto* toggle = new QToolButton;
    toggle->setObjectName("advanced");
    toggle->setCheckable(true);
    toggle->setText(tr("Advanced"));
    toggle->setIcon(icon("add"));
    toggle->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    auto* advanced = new QWidget;
    form->addRow(toggle);
    form->addRow(advanced);
    advanced->hide();
    connect(toggle, &QToolButton::toggled, this, [toggle, advanced](bool shown) {
        advanced->setVisible(shown);
        toggle->setIcon(icon(shown ? "remove" : "add"));
    });

    for (const Method& method : methods_) {
        method_->addItem(methodTitle(method.name).shown);
        method_->setItemData(method_->count() - 1, sentence(toQt(method.summary)), Qt::ToolTipRole);
    }
    method_->setMinimumWidth(64);
    threads_->setSpecialValueText(tr("all cores"));
    iterations_->setSpecialValueText(tr("no limit"));
    QFormLayout* inner = makeNarrowForm(advanced);
    inner->setContentsMargins({});
    method_->setAccessibleName(tr("Method"));
    method_->setFocusPolicy(Qt::StrongFocus);
    inner->addRow(makeLabel(tr("Method")));
    inner->addRow(method_);
    inner->addRow(summary_);
    inner->addRow(settingsForm_);
    addField(inner, tr("Seed"), seed_, tr("The same seed, threads and iterations give the same plan"));
    addField(inner, tr("Threads"), threads_);
    addField(inner, tr("Iterations"), iterations_, tr("Steps of search on each thread"));
    connect(method_, &QComboBox::currentIndexChanged, this, &PlanningPanel::showMethod);
    showMethod();
}

/// Outside a GSM band, carrier 0 is held still only if it may never move.
void PlanningPanel::showBcchChoices(const Project& project) {
    const bool hasBcchs = isGsm(project.spectrum);
    bcch_->setItemText(0, hasBcchs ? tr("Fixed all day") : tr("May move"));
    const int freely = static_cast<int>(BcchFreedom::Move);
    qobject_cast<QStandardItemModel*>(bcch_->model())->item(freely)->setEnabled(hasBcchs);
    if (!hasBcchs && bcch_->currentIndex() == freely)
        bcch_->setCurrentIndex(0);
}

void PlanningPanel::showMethod() {
    const Method& method = methods_[method_->currentIndex()];
    summary_->setText(sentence(toQt(method.summary)));
    summary_->setToolTip(toQt(method.source));
    method_->setToolTip(toQt(method.source));
    auto* form = qobject_cast<QFormLayout*>(layout());
    for (QWidget* field : std::initializer_list<QWidget*>{prefer_, budget_, liveBudget_, bcch_}) {
        field->setEnabled(method.weighsChanges);
        form->labelForField(field)->setEnabled(method.weighsChanges);
    }
    showRow(form, unweighed_, !method.weighsChanges);
    settings_.clear();
    while (settingsForm_->rowCount() > 0)
        settingsForm_->removeRow(0);
    for (const Setting& setting : method.settings)
        addField(settingsForm_, settingTitle(setting.key), fieldFor(setting), sentence(toQt(setting.help)));
}

QWidget* PlanningPanel::fieldFor(const Setting& setting) {
    const QString byDefault = setting.defaultValue.empty() ? tr("automatic") : toQt(setting.defaultValue);
    const auto take = [this, key = setting.key](const QString& text) {
        if (text.isEmpty())
            settings_.erase(key);
        else
            settings_[key] = text.toStdString();
    };
    if (setting.kind != Setting::Kind::Choice) {
        QLineEdit* edit =
            makeLineEdit(setting.key.c_str(), QString(byDefault).replace('.', QLocale().decimalPoint()));
        connect(edit, &QLineEdit::textChanged, this,
                [take](const QString& text) { take(text.trimmed().replace(',', '.')); });
        return edit;
    }
    QComboBox* box = makeComboBox(setting.key.c_str(), {byDefault});

    for (const std::string& choice : setting.choices)
        if (choice != setting.defaultValue)
            box->addItem(toQt(choice));
    connect(box, &QComboBox::currentIndexChanged, this,
            [take, box](int index) { take(index == 0 ? QString() : box->currentText()); });
    return box;
}

std::optional<Goal> PlanningPanel::goal() const {
    return goal_->currentIndex() == 0 ? std::nullopt : std::optional(allGoals[goal_->currentIndex() - 1]);
}

PlanOrder PlanningPanel::options() const {
    for (QAbstractSpinBox* box : findChildren<QAbstractSpinBox*>())
        box->interpretText();
    const std::string band = band_->text().trimmed().toStdString();
    const Method& method = methods_[method_->currentIndex()];
    PlanOrder order{.band = band.empty() ? std::nullopt : std::optional(Band::parse(band)),
                    .request = {.goal = goal(),
                                .method = method.name,
                                .settings = settings_,
                                .seed = static_cast<std::uint64_t>(seed_->value()),
                                .threads = threads_->value(),
                                .seconds = givenValue(seconds_),
                                .iterations = givenValue(iterations_)}};
    if (method.weighsChanges) {
        order.request.maxRetunes = givenValue(budget_);
        order.request.maxLiveRetunes = givenValue(liveBudget_);
        order.request.prefer = allPreferences[prefer_->currentIndex()];
        order.request.bcch = static_cast<BcchFreedom>(bcch_->currentIndex());
    }
    return order;
}

} // namespace retune::ui
