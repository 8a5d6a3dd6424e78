package dev.unstuck.benchmark;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeoutException;

/** The cost of {@code unstuck verify}, from starting the JVM to the last byte of JSON. */
record WholeProcess(Meter meter, String command, int runs) {
    Cost measure(Model model) throws IOException, InterruptedException, TimeoutException {
        Files.writeString(meter.folder().resolve("model.rct"), model.text());
        List<Cost> costs = new ArrayList<>();
        while (costs.size() < runs) {
            Meter.Run run = meter.run(
                    Meter.LONGEST, command, "verify", "--format", "json", "--component", Model.COMPONENT, "model.rct");
            JsonArray results =
                    JsonParser.parseString(run.output()).getAsJsonObject().getAsJsonArray("results");
            model.expect(
                    results.isEmpty()
                            ? "refused"
                            : results.get(0).getAsJsonObject().get("verdict").getAsString());
            costs.add(run.cost());
        }
        return Cost.typical(costs);
    }
}
