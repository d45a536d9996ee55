#include "app/features/debugger/inspector_text.h"

#include "app/base/text.h"
#include "app/charts/bar_chart.h"
#include "app/look/captions.h"
#include "app/workspace/links.h"
#include "engine/lemmas/explanation.h"

namespace cannonball::app {
namespace {

QString inked(const QString& html, const QColor& color) {
    return QString(R"(<span style="color: %1">%2</span>)").arg(color.name(), html);
}

QString faintly(const QString& html, const Backdrop& backdrop) {
    return inked(html, mixColors(backdrop.ink, backdrop.paper, 0.38));
}

QString paragraph(const QString& html) {
    return R"(<p style="margin: 0 0 4px 0">)" + html + "</p>";
}

QString section(const QString& title) {
    return R"(<p style="margin: 8px 0 3px 0; font-weight: 600">)" + title + "</p>";
}

QString tableRow(const QStringList& cells) {
    return R"(<tr><td style="padding-right: 10px; white-space: nowrap">)" +
           cells.join(R"(</td><td style="padding-right: 8px">)") + "</td></tr>";
}

QString table(const QString& rows) {
    return R"(<table cellspacing="0" cellpadding="1">)" + rows + "</table>";
}

QString dot(int palette) {
    return inked("●", paletteColors.at(static_cast<std::size_t>(palette) % paletteColors.size()));
}

QString swatch(int palette) {
    return dot(palette) + " " + QString::number(palette);
}

QString stepLink(int step) {
    return QString(R"(<a href="step:%1" style="text-decoration: none">Step&nbsp;%1</a>)").arg(step);
}

QString kappaText(const Explanation& facts) {
    const auto& [u, t] = facts.triangle;
    const auto corner = [](const Ball& ball) {
        return ball.demand > 0 ? ballLink(ball.site) : "an empty site";
    };
    return QString("κ = ⌈(%1 + %2 + %3)/3⌉ = <b>%4</b> with %5, %6")
        .arg(grouped(facts.ball.demand), grouped(u.demand), grouped(t.demand), grouped(facts.kappa),
             corner(u), corner(t));
}

QString grantsText(const Run& run, const Explanation& facts, const Grants& made, const Backdrop& backdrop) {
    QString html;
    QString skip;
    if (facts.skippedFor != noBall) {
        skip = paragraph(stepLink(3) + ". Skips its turn: its neighbor " +
                         ballLink(run.stack().site(facts.skippedFor)) +
                         " has already borrowed, which brings its degree below 4.");
    }
    for (const GrantReason& reason : facts.grants) {
        html += reason.grant.step == 4 ? std::exchange(skip, {}) : QString();
        const QString text = linked(qString(reason.text)) +
                             (reason.channels.size() == 1 ? " Channel " : " Channels ") +
                             channelLinks({reason.channels}) + ".";
        const bool isMade = std::ranges::find(made, reason.grant) != made.end();
        html += paragraph(stepLink(reason.grant.step) + ". " + (isMade ? text : faintly(text, backdrop)));
    }
    for (const SharedColors& shared : facts.clashes) {
        html += paragraph(inked(linked(qString(shared.text)), alarmInk(backdrop)));
    }
    return html;
}

/// A row for each other base color: its neighbors with their demands, and what they leave of its palette.
QString neighborsText(const Run& run, const Explanation& facts, const Backdrop& backdrop) {
    QString rows;
    for (const Lender& lender : facts.room.lenders) {
        QStringList names;
        for (const Ball& neighbor : facts.neighbors) {
            if (baseColor(neighbor.site) != lender.palette) {
                continue;
            }
            const bool heavy =
                neighbor.demand > 0 && run.status(run.stack().find(neighbor.site)) != Status::Light;
            const QString demand = neighbor.demand == 0
                                       ? faintly("empty", backdrop)
                                       : (heavy ? "<b>%1</b>" : QString("%1")).arg(grouped(neighbor.demand));
            names << ballLink(neighbor.site) + "&nbsp;" + demand;
        }
        const QString margin =
            QString("D%1 = %2 − %3 = <b>%4</b>")
                .arg(lender.palette)
                .arg(grouped(facts.kappa), grouped(lender.used), grouped(lender.margin).replace('-', "−"));
        rows += tableRow({swatch(lender.palette), margin + "<br>" + names.join(" · ")});
    }
    return table(rows) +
           paragraph(faintly("D is κ less the largest demand of that base color: what those neighbors leave "
                             "to borrow. After each name stands its demand, in bold if it is heavy.",
                             backdrop));
}

QString graphsText(const Explanation& facts, const Backdrop& backdrop) {
    QString rows;
    for (std::size_t i = 0; i < facts.degrees.size(); ++i) {
        const QString graph = QString("G%1").arg(i + 1);
        rows += tableRow({graph, facts.degrees[i] ? QString("degree %1, needs d%2 = %3")
                                                        .arg(*facts.degrees[i])
                                                        .arg(i + 1)
                                                        .arg(grouped(facts.needs[i]))
                                                  : faintly("not in it", backdrop)});
    }
    QStringList free;
    for (const Lender& lender : facts.room.lenders) {
        if (lender.free) {
            free << swatch(lender.palette);
        }
    }
    return table(rows + tableRow({"Free colors", free.isEmpty() ? "none" : free.join(" &nbsp;")}));
}

QString plainGrantsText(const Coloring& coloring, BallId id) {
    constexpr std::size_t most = 30;
    const Grants grants = coloring.grants(id);
    QString html;
    for (std::size_t i = 0; i < std::min(grants.size(), most); ++i) {
        html += paragraph("Takes " + describeGrant(grants[i]) + ". " +
                          (grants[i].indices.size() == 1 ? "Channel " : "Channels ") +
                          channelLinks({coloring.channels(grants[i])}) + ".");
    }
    return html +
           (grants.size() > most
                ? paragraph("And " + counted(static_cast<qint64>(grants.size() - most), "more grant") + ".")
                : "");
}

QString highlights(const Run& run) {
    QString rows;
    const auto add = [&](const QString& title, const std::vector<BallId>& ids) {
        constexpr std::size_t most = 3;
        QStringList names;
        for (std::size_t i = 0; i < std::min(ids.size(), most); ++i) {
            names << ballLink(run.stack().site(ids[i]));
        }
        if (!ids.empty()) {
            rows += tableRow(
                {title, names.join(" ") +
                            (ids.size() > most
                                 ? " and " + grouped(static_cast<qint64>(ids.size() - most)) + "&nbsp;more"
                                 : "")});
        }
    };
    std::vector<BallId> borrowers;
    std::vector<BallId> skippers;
    for (const DegreeFourTurn& turn : run.degreeFour()) {
        (turn.skippedFor == noBall ? borrowers : skippers).push_back(turn.ball);
    }
    add("Very heavy", {run.veryHeavy().begin(), run.veryHeavy().end()});
    add("Borrow in Step 3", borrowers);
    add("Skip Step 3", skippers);
    QStringList sizes;
    for (int step = 1; step <= 3; ++step) {
        sizes << grouped(static_cast<qint64>(run.ballsInNeed(step)));
    }
    return tableRow({"In G1, G2, G3", sizes.join(", ") + " balls"}) + rows;
}

} // namespace

BallText ballText(const Coloring& coloring, BallId id, Moment moment, const Backdrop& backdrop) {
    const QString demand = "Demand <b>" + grouped(coloring.stack().demand(id)) + "</b>";
    const QString channels = "Channels " + channelLinks(coloring.channels(id));
    const auto* run = dynamic_cast<const Run*>(&coloring);
    if (run == nullptr) {
        return {demand + "<br>" + channels, section("Grants") + plainGrantsText(coloring, id)};
    }
    const Explanation facts = explain(*run, id);
    return {demand + " · " + statusText(run->status(id)) + " · base color " + swatch(run->group(id)) +
                "<br>" + kappaText(facts),
            section("Why these colors") +
                grantsText(*run, facts, grantsAt(*run, id, clamped(*run, moment)), backdrop) +
                paragraph(channels + " in all.") + section("Neighbors by base color") +
                neighborsText(*run, facts, backdrop) + section("In the graphs") +
                graphsText(facts, backdrop)};
}

QString notesText(const Document& document) {
    constexpr qsizetype longest = 2000;
    const auto plain = [](const std::string& text) {
        const QString all = qString(text);
        return (all.size() > longest ? all.left(longest) + "…" : all).toHtmlEscaped().replace('\n', "<br>");
    };
    return (document.title.empty() ? "" : section(plain(document.title))) + paragraph(plain(document.notes));
}

QString overviewText(const Coloring& coloring, const Backdrop& backdrop) {
    if (coloring.stack().vertexCount() == 0) {
        return paragraph(faintly("There are no balls to inspect yet.", backdrop));
    }
    QStringList omega;
    for (const Demand weight : coloring.omega()) {
        omega << grouped(weight);
    }
    QStringList palettes;
    int palette = 0;
    for (const Demand width : coloring.paletteWidths(coloring.lastStep())) {
        if (width > 0) {
            palettes << QString(R"(<span style="white-space: nowrap">%1 %2</span>)")
                            .arg(dot(palette), grouped(width));
        }
        ++palette;
    }
    const auto* run = dynamic_cast<const Run*>(&coloring);
    return paragraph(faintly("Select a ball to see why it got its colors.", backdrop)) +
           table(tableRow({"Stack", describeStack(coloring.stack())}) +
                 tableRow({"ω1 to ω4", omega.join(" · ")}) +
                 tableRow({"Colors by palette", palettes.join(" + ")}) +
                 (run != nullptr ? highlights(*run) : ""));
}

} // namespace cannonball::app
