#include "app/look/ball_text.h"

#include "app/base/text.h"
#include "app/look/captions.h"
#include "engine/checks/explanation.h"

#include <QColor>
#include <QRegularExpression>

namespace cannonball::app {
namespace {

QString anchor(const QString& target, const QString& text) {
    return QString(R"(<a href="%1" style="text-decoration: none; white-space: nowrap">%2</a>)")
        .arg(target, text);
}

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

QString dot(int hue) {
    return inked("●", colorOfHue(hue));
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
    return QString("κ = %1 = <b>%2</b> with %3, %4")
        .arg(qString(facts.kappaSum), grouped(facts.kappa), corner(u), corner(t));
}

QString reasonsText(const Coloring& coloring, BallId id, std::span<const Reason> reasons, Moment moment,
                    const Backdrop& backdrop) {
    constexpr std::size_t most = 30;
    const Grants made = grantsAt(coloring, id, clamped(coloring, moment));
    QString html;
    for (const Reason& reason : reasons.first(std::min(reasons.size(), most))) {
        QString text = linked(qString(reason.text));
        if (const auto& grant = reason.grant) {
            text += (grant->indices.size() == 1 ? " Channel " : " Channels ") +
                    channelLinks({coloring.channels(*grant)}) + ".";
            text = std::ranges::find(made, *grant) != made.end() ? text : faintly(text, backdrop);
        }
        html += paragraph(stepLink(reason.step) + ". " + text);
    }
    if (reasons.size() > most) {
        html += paragraph("And " + counted(static_cast<qint64>(reasons.size() - most), "more grant") + ".");
    }
    for (const SharedColors& shared : clashesOf(coloring, id)) {
        html += paragraph(inked(linked(qString(describe(coloring, shared))), alarmInk(backdrop)));
    }
    if (const Demand unmet = coloring.remaining(id, coloring.lastStep()); unmet > 0) {
        html +=
            paragraph(inked("In the end it lacks " + counted(unmet, "channel") + ".", alarmInk(backdrop)));
    }
    return html;
}

/// A row for each other base color: its neighbors with their demands, and what they leave of its palette.
QString neighborsText(const Coloring& run, const Explanation& facts, const Backdrop& backdrop) {
    QString rows;
    for (const Lender& lender : facts.lenders) {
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
            const QString name =
                neighbor.demand > 0 ? qString(run.stack().label(run.stack().find(neighbor.site)).name) : "";
            names << (name.toHtmlEscaped() + ' ' + ballLink(neighbor.site)).trimmed() + "&nbsp;" + demand;
        }
        const QString margin =
            QString("D%1 = %2 − %3 = <b>%4</b>")
                .arg(lender.palette)
                .arg(grouped(facts.kappa), grouped(lender.used), grouped(lender.margin).replace('-', "−"));
        rows += tableRow({swatch(lender.palette), margin + "<br>" + names.join(" · ")});
    }
    return table(rows) +
           paragraph(faintly("D is what the heaviest neighbor of that base color leaves of κ, to borrow. "
                             "After each name stands its demand, in bold if it is heavy.",
                             backdrop));
}

QString factRows(const std::vector<Fact>& facts) {
    QString rows;
    for (const Fact& fact : facts) {
        rows += tableRow({qString(fact.label).toHtmlEscaped(), linked(qString(fact.text))});
    }
    return rows;
}

} // namespace

QString linked(const QString& text) {
    static const QRegularExpression site(R"(\((-?\d+), (-?\d+), (-?\d+)\))");
    return text.toHtmlEscaped().replace(site, anchor(R"(ball:\1:\2:\3)", R"((\1, \2, \3))"));
}

QString ballLink(Site site) {
    return linked(qString(toString(site)));
}

QString channelLinks(const Ranges& channels) {
    constexpr std::size_t most = 60;
    QStringList links;
    for (std::size_t i = 0; i < std::min(channels.size(), most); ++i) {
        links << anchor(QString("channel:%1").arg(channels[i].first), qString(toString(Ranges{channels[i]})));
    }
    return links.join(", ") +
           (channels.size() > most
                ? ", and " + counted(static_cast<qint64>(channels.size() - most), "more range")
                : "");
}

BallText ballText(const Coloring& coloring, BallId id, Moment moment, const Backdrop& backdrop) {
    const QString label = fullLabel(coloring.stack().label(id)).toHtmlEscaped();
    const QString demand = (label.isEmpty() ? "" : "<b>" + label + "</b><br>") + "Demand <b>" +
                           grouped(coloring.stack().demand(id)) + "</b>";
    const QString channels = "Channels " + channelLinks(coloring.channels(id));
    const BallNotes notes = coloring.notes(id);
    const QString reasons =
        section("Why these channels") + reasonsText(coloring, id, notes.reasons, moment, backdrop);
    const QString more = notes.facts.empty() ? "" : section("In the graphs") + table(factRows(notes.facts));
    if (!coloring.hasKappa()) {
        return {demand + "<br>" + channels, reasons + more};
    }
    const Explanation facts = explain(coloring, id);
    return {demand + " · " + statusText(coloring.status(id)) + " · base color " + swatch(coloring.group(id)) +
                "<br>" + (moment.step == Moment::result ? channels : kappaText(facts)),
            reasons + paragraph(channels + " in all.") + section("Neighbors by base color") +
                neighborsText(coloring, facts, backdrop) + more};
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
                            .arg(dot(coloring.hueOf(palette)), grouped(width));
        }
        ++palette;
    }
    return paragraph(faintly("Select a ball to see why it got its channels.", backdrop)) +
           table(tableRow({"Stack", describeStack(coloring.stack())}) +
                 tableRow({"ω1 to ω4", omega.join(" · ")}) + tableRow({"Palettes", palettes.join(" + ")}) +
                 factRows(coloring.highlights()));
}

} // namespace cannonball::app
