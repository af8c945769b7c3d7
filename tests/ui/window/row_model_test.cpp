#include "ui/base/row_model.h"

#include <gtest/gtest.h>

#include <QTextDocumentFragment>

namespace retune::ui {

TEST(RowModel, NamesStayTextInTooltips) {
    for (const QString name : {"=1+1", "<b>&", "a,\"b\"", "Zürich", "two\nlines"}) {
        RowModel model({"Cell"}, nullptr);
        model.setRows({{name}});
        const QString tooltip = model.data(model.index(0, 0), Qt::ToolTipRole).toString();
        EXPECT_EQ(QTextDocumentFragment::fromHtml(tooltip).toPlainText().toStdString(), name.toStdString());
    }
}

} // namespace retune::ui
