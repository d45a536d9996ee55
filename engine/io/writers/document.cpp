#include "engine/io/ball_list.h"
#include "engine/io/json/labels.h"
#include "engine/io/json/stack_file.h"

namespace cannonball {

void writeDocument(std::ostream& out, const Document& document, const Progress& progress) {
    TextWriter json(out);
    json << "{\n\"format\": " << jsonString(documentFormat) << ",\n\"version\": " << formatVersion << ",\n";
    json << "\"title\": " << jsonString(document.title) << ",\n\"notes\": " << jsonString(document.notes)
         << ",\n";
    for (const ExtraKey& extra : document.extras) {
        json << jsonString(extra.key) << ": " << extra.json << ",\n";
    }
    json << "\"stacking\": \"" << document.stack.stacking().letters() << "\",\n\"balls\": [";
    visitBalls(document.stack, progress, [&](BallId id, const Ball& ball) {
        json << (id == 0 ? "\n[" : ",\n[") << ball.site.x << ',' << ball.site.y << ',' << ball.site.z << ','
             << ball.demand << ']';
    });
    json << "\n]";
    if (hasLabels(document.stack)) {
        json << ",\n" << jsonString(labelsKey) << ": ";
        writeLabelList(json, document.stack);
    }
    json << "\n}\n";
    json.finish();
}

} // namespace cannonball
