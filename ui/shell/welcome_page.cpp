#include "ui/shell/welcome_page.h"

#include "ui/base/icons.h"
#include "ui/base/widgets.h"
#include "ui/map/map_painter.h"

#include <QFileInfo>
#include <QGridLayout>
#include <QLabel>
#include <QToolButton>

namespace retune::ui {
namespace {

constexpr QSize thumbnailSize(164, 116);

QToolButton* makeStartButton(const char* name, const QString& text) {
    auto* button = new QToolButton;
    button->setObjectName(QString("welcome-") + name);
    button->setText(text);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    return button;
}

} // namespace

WelcomePage::WelcomePage(PanelHost& host, FileMenu& files)
    : files_(files), recentHeading_(makeLabel(tr("Recent"), "heading")), recent_(new QVBoxLayout) {
    setObjectName("welcome");
    auto* logo = new QLabel;
    logo->setPixmap(applicationIcon().pixmap(QSize(56, 56), devicePixelRatioF()));
    auto* header = new QGridLayout;
    header->setHorizontalSpacing(14);
    header->setVerticalSpacing(0);
    header->setColumnStretch(1, 1);
    header->addWidget(logo, 0, 0, 2, 1);
    header->addWidget(makeLabel("Retune", "title"), 0, 1);
    header->addWidget(
        makeLabel(tr("Frequency plans for networks whose demand moves through the day"), "muted"), 1, 1);

    constexpr int cardsInRow = 5;
    auto* gallery = new QGridLayout;
    gallery->setSpacing(8);
    gallery->addWidget(makeLabel(tr("Examples"), "heading"), 0, 0);
    for (const Example& example : allExamples()) {
        auto* card = new QToolButton;
        card->setObjectName(example.file);
        card->setProperty("role", "card");
        card->setText(example.title + '\n' + example.summary);
        card->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
        card->setIconSize(thumbnailSize);
        card->setFixedSize(thumbnailSize + QSize(22, 2 * fontMetrics().height() + 26));
        gallery->addWidget(card, 1 + sizeOf(cards_) / cardsInRow, sizeOf(cards_) % cardsInRow);
        connect(card, &QToolButton::clicked, this, [&host, example] { example.openIn(host); });
        cards_.emplace_back(example, card);
    }

    auto* layout = new QGridLayout(this);
    layout->setHorizontalSpacing(20);
    layout->setVerticalSpacing(16);
    layout->addLayout(header, 1, 1, 1, 2);
    layout->addLayout(makeStartColumn(), 2, 1);
    layout->addLayout(gallery, 2, 2, Qt::AlignTop);
    layout->setColumnMinimumWidth(1, 210);
    for (const int edge : {0, 3}) {
        layout->setRowStretch(edge, 2 + edge / 3);
        layout->setColumnStretch(edge, 1);
    }
}

QLayout* WelcomePage::makeStartColumn() {
    auto* column = new QVBoxLayout;
    column->setSpacing(10);
    column->addWidget(makeLabel(tr("Start"), "heading"));
    const auto add = [&](const char* name, const QString& text, const std::function<void()>& run) {
        QToolButton* button = makeStartButton(name, ' ' + text);
        button->setIcon(icon(name));
        button->setIconSize({20, 20});
        button->setProperty("role", "card");
        button->setMinimumHeight(38);
        button->setStyleSheet("padding-left: 10px");
        column->addWidget(button);
        connect(button, &QToolButton::clicked, this, run);
    };
    add("new", tr("New network…"), [this] { files_.createProject(); });
    add("open", tr("Open…"), [this] { files_.browse(); });
    add("import", tr("Import a cell table…"), [this] { files_.startImport(); });
    column->addWidget(makeLabel(tr("Or drop a file on this window."), "muted"));
    column->addWidget(recentHeading_);
    recent_->setSpacing(0);
    column->addLayout(recent_);
    column->addStretch();
    return column;
}

void WelcomePage::refresh() {
    for (const auto& [example, card] : cards_)
        card->setIcon(mapThumbnail(example.load(), example.busiestZone, thumbnailSize, devicePixelRatioF()));

    while (recent_->count() > 0)
        delete recent_->itemAt(0)->widget();
    const QStringList paths = FileMenu::recentFiles().mid(0, 6);
    recentHeading_->setVisible(!paths.isEmpty());
    for (const QString& path : paths) {
        const QString name = fontMetrics().elidedText(QFileInfo(path).fileName(), Qt::ElideMiddle, 190);
        QToolButton* button = makeStartButton("recent", ' ' + QString(name).replace("&", "&&"));
        button->setIcon(applicationIcon());
        button->setToolTip(path);
        recent_->addWidget(button);
        connect(
            button, &QToolButton::clicked, this, [this, path] { files_.open(path); }, Qt::QueuedConnection);
    }
}

} // namespace retune::ui
