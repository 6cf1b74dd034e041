package org.oblate.estimation.storage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.oblate.core.harmonics.Conventions;
import org.oblate.core.harmonics.TideSystem;
import org.oblate.core.time.DaySpan;
import org.oblate.estimation.normals.DataSource;
import org.oblate.estimation.normals.Parameter;
import org.oblate.estimation.normals.Provenance;

/** The JSON part of a {@code .neq} file. Its keys are part of the stored format; see docs/formats.md. */
record NeqHeader(
        List<Parameter> parameters,
        long observations,
        long eliminated,
        Provenance provenance,
        List<String> lastingErrors) {
    private static final ObjectMapper JSON = new ObjectMapper();

    byte[] toJson() throws IOException {
        ObjectNode root = JSON.createObjectNode();
        putSpan(root, provenance.span());
        root.put("gm", provenance.conventions().gm());
        root.put("radius", provenance.conventions().radius());
        root.put("tide_system", provenance.conventions().tideSystem().keyword());
        root.put("observations", observations);
        root.put("eliminated", eliminated);
        root.put("fingerprint", provenance.fingerprint());
        provenance.models().forEach(root.putObject("models")::put);
        provenance.statistics().forEach(root.putObject("statistics")::put);
        provenance.notes().forEach(root.putArray("notes")::add);
        ArrayNode sources = root.putArray("sources");
        for (DataSource source : provenance.sources()) {
            ObjectNode node =
                    sources.addObject().put("technique", source.technique()).put("satellite", source.satellite());
            putSpan(node, source.span());
            source.digests().forEach(node.putArray("digests")::add);
        }
        ObjectNode held = root.putObject("held");
        provenance.held().forEach((parameter, value) -> held.put(parameter.name(), value));
        parameters.stream().map(Parameter::name).forEachOrdered(root.putArray("parameters")::add);
        lastingErrors.forEach(root.putArray("lasting_errors")::add);
        return JSON.writeValueAsBytes(root);
    }

    private static void putSpan(ObjectNode node, DaySpan span) {
        node.put("first_day", span.first().toString())
                .put("last_day", span.last().toString());
    }

    /** Throws IllegalArgumentException or DateTimeException where a key is missing or malformed. */
    static NeqHeader fromJson(byte[] json) throws IOException {
        JsonNode root = JSON.readTree(json);
        String tideSystem = root.required("tide_system").asText();
        Conventions conventions = new Conventions(
                root.required("gm").asDouble(),
                root.required("radius").asDouble(),
                TideSystem.parse(tideSystem)
                        .orElseThrow(() -> new IllegalArgumentException("tide system " + tideSystem)));
        List<DataSource> sources = new ArrayList<>();
        for (JsonNode node : root.required("sources")) {
            sources.add(new DataSource(
                    node.required("technique").asText(),
                    node.required("satellite").asText(),
                    span(node),
                    texts(node.required("digests"))));
        }
        Provenance provenance = new Provenance(
                span(root),
                conventions,
                map(root.required("held"), Parameter::new, JsonNode::asDouble),
                sources,
                map(root.required("models"), Function.identity(), JsonNode::asText),
                map(root.required("statistics"), Function.identity(), JsonNode::asDouble),
                texts(root.path("notes")),
                root.required("fingerprint").asText());
        return new NeqHeader(
                texts(root.required("parameters")).stream().map(Parameter::new).toList(),
                root.required("observations").asLong(),
                root.required("eliminated").asLong(),
                provenance,
                texts(root.path("lasting_errors")));
    }

    private static DaySpan span(JsonNode node) {
        return new DaySpan(
                LocalDate.parse(node.required("first_day").asText()),
                LocalDate.parse(node.required("last_day").asText()));
    }

    private static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }

    private static <K, V> Map<K, V> map(JsonNode object, Function<String, K> key, Function<JsonNode, V> value) {
        Map<K, V> map = new LinkedHashMap<>();
        object.forEachEntry((name, node) -> map.put(key.apply(name), value.apply(node)));
        return map;
    }
}
