package org.oblate.cli.commands;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.oblate.cli.cluster.Plan;
import org.oblate.core.time.DaySpan;
import org.oblate.estimation.storage.NeqFile;
import org.oblate.geocenter.laser.FittedOrbit;
import org.oblate.geocenter.laser.LaserEstimator;
import org.oblate.geocenter.laser.WeekSolution;
import org.oblate.geocenter.ranges.Rejections;

/** Writes the files of a week of 'slr', and describes the rest of it as JSON, in which a cluster task can hand it on. */
final class WeekFiles {
    private WeekFiles() {}

    static ObjectNode store(WeekSolution week, Function<String, Path> place) {
        String label = week.span().label();
        NeqFile.write(place.apply("normals/" + label + ".neq"), week.normals());
        week.network().ifPresent(network -> network.write(place.apply("stations/" + label + ".snx")));
        ObjectNode summary = summary(week.span(), true).put("file", "normals/" + label + ".neq");
        for (FittedOrbit orbit : week.orbits()) {
            orbit.write(place.apply(
                    "orbits/" + orbit.satellite().name() + "_" + orbit.span().label() + ".sp3"));
            summary.withArrayProperty("satellites").add(orbit.satellite().name());
        }
        ObjectNode json = JsonNodeFactory.instance.objectNode().set("summary", summary);
        ArrayNode residuals = json.putArray("residuals");
        week.residuals()
                .forEach(each -> residuals
                        .addArray()
                        .add(each.time().toString())
                        .add(each.station())
                        .add(each.satellite())
                        .add(each.core())
                        .add(each.elevation())
                        .add(each.value())
                        .add(each.used()));
        ArrayNode estimates = json.putArray("estimates");
        week.estimates()
                .forEach(each -> estimates
                        .addArray()
                        .add(each.name())
                        .add(each.unit())
                        .add(each.value())
                        .add(each.sigma()));
        ArrayNode days = json.putArray("days");
        for (WeekSolution.Day day : week.dailyGeocenter()) {
            ArrayNode row = days.addArray().add(day.day().toString());
            Stream.of(day.geocenter(), day.sigma())
                    .forEach(vector -> row.add(vector.getX()).add(vector.getY()).add(vector.getZ()));
        }
        ArrayNode without = json.putArray("without");
        for (WeekSolution.Without each : week.withoutStations()) {
            ArrayNode row = without.addArray().add(each.station());
            // As text, since JSON has no NaN.
            DoubleStream.concat(Arrays.stream(each.geocenter().toArray()), DoubleStream.of(each.c20()))
                    .forEach(value -> row.add(String.valueOf(value)));
        }
        return json;
    }

    static ObjectNode of(LaserEstimator.Failure failure) {
        return JsonNodeFactory.instance
                .objectNode()
                .set("summary", summary(failure.span(), false).put("failure", failure.cause()));
    }

    private static ObjectNode summary(DaySpan span, boolean converged) {
        return Plan.put(JsonNodeFactory.instance.objectNode(), span).put("converged", converged);
    }

    static List<WeekSolution.Residual> residuals(JsonNode week) {
        return week.path("residuals")
                .valueStream()
                .map(row -> new WeekSolution.Residual(
                        LocalDateTime.parse(row.path(0).asText()),
                        row.path(1).asText().intern(),
                        row.path(2).asText().intern(),
                        row.path(3).asBoolean(),
                        row.path(4).asDouble(),
                        row.path(5).asDouble(),
                        row.path(6).asBoolean()))
                .toList();
    }

    static List<WeekSolution.Estimate> estimates(JsonNode week) {
        return week.path("estimates")
                .valueStream()
                .map(row -> new WeekSolution.Estimate(
                        row.path(0).asText(),
                        row.path(1).asText(),
                        row.path(2).asDouble(),
                        row.path(3).asDouble()))
                .toList();
    }

    static List<WeekSolution.Day> days(JsonNode week) {
        return week.path("days")
                .valueStream()
                .map(row -> new WeekSolution.Day(LocalDate.parse(row.path(0).asText()), vector(row, 1), vector(row, 4)))
                .toList();
    }

    static List<WeekSolution.Without> without(JsonNode week) {
        return week.path("without")
                .valueStream()
                .map(row -> new WeekSolution.Without(
                        row.path(0).asText(), vector(row, 1), row.path(4).asDouble()))
                .toList();
    }

    private static Vector3D vector(JsonNode row, int first) {
        return new Vector3D(
                row.path(first).asDouble(),
                row.path(first + 1).asDouble(),
                row.path(first + 2).asDouble());
    }

    static ObjectNode of(Rejections rejections) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        rejections.points().forEach(json.putObject("points")::put);
        rejections.passes().forEach(json.putObject("passes")::put);
        rejections.notes().forEach(json.putArray("notes")::add);
        return json;
    }

    static Rejections rejections(JsonNode json) {
        Rejections rejections = new Rejections();
        json.path("points").forEachEntry((reason, count) -> rejections.points(reason, count.asLong()));
        json.path("passes").forEachEntry((reason, count) -> rejections.passes(reason, count.asLong()));
        json.path("notes").forEach(note -> rejections.note(note.asText()));
        return rejections;
    }
}
