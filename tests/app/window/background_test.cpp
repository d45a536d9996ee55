#include "tests/app/window/fixtures.h"

#include <QAbstractButton>
#include <QProgressBar>
#include <QStatusBar>
#include <QThread>

namespace cannonball::test {
namespace {

using Background = WindowTest;

[[noreturn]] void workUntilStopped(const Progress& progress) {
    for (;; QThread::msleep(2)) {
        progress.checkpoint(0.5, "halfway");
    }
}

TEST_F(Background, OnlyTheLatestResultArrives) {
    app::Job job;
    std::vector<int> arrived;
    for (const int value : {1, 2, 3}) {
        job.start(
            {}, [value](const Progress&) { return value; },
            [&arrived](int result) { arrived.push_back(result); });
    }
    job.finish();
    EXPECT_THAT(arrived, testing::ElementsAre(3));
}

TEST_F(Background, LongWorkShowsItsProgressAndCanBeCanceledWhileTheKeysWork) {
    shell().exports->write(qPath(folder / "slow.json"), workUntilStopped);
    const auto* bar = window().statusBar()->findChild<QProgressBar*>();
    ASSERT_TRUE(QTest::qWaitFor(
        [bar] { return bar->isVisible() && bar->value() * 2 == bar->maximum() && bar->value() > 0; },
        30'000));
    press(Qt::Key_Right);
    EXPECT_EQ(workspace().view().moment.step, 0);
    QCoreApplication::processEvents();
    click(named<QAbstractButton>("Cancel"));
    EXPECT_TRUE(QTest::qWaitFor([bar] { return !bar->isVisible(); }, 30'000));
    EXPECT_THAT(notices.value(0).toStdString(), testing::HasSubstr("canceled"));
    EXPECT_TRUE(problems.empty());
}

} // namespace
} // namespace cannonball::test
