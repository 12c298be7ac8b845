package org.refugia.pages;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.security.auth.module.UnixSystem;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Scanner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** One tab of a headless Chromium, driven by the DevTools protocol over a pipe, so that no port is opened. */
final class Chromium implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int MOST_MINUTES = 5;
    /** Chromium reads commands from descriptor 3 and answers on 4, which Java cannot hand to a child by itself. */
    private static final String WITH_PIPES = "exec \"$0\" \"$@\" 3<&0 4>&1 </dev/null >&2";

    private static final List<String> FLAGS = List.of(
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--remote-debugging-pipe");

    private final Process process;
    private final Scanner messages;
    private final List<JsonNode> events = new ArrayList<>();
    private String session = "";
    private int lastId;

    /** What a page did as it loaded: the addresses it asked for besides its own, and what it put on the console. */
    record Visit(List<String> requests, List<String> console) {}

    static Optional<Path> find() {
        return Stream.of("chromium", "chromium-browser", "google-chrome")
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    Chromium(Path executable, Path folder) throws IOException {
        List<String> command = new ArrayList<>(List.of("sh", "-c", WITH_PIPES, executable.toString()));
        command.addAll(FLAGS);
        command.add("--user-data-dir=" + Files.createTempDirectory(folder, "profile"));
        if (new UnixSystem().getUid() == 0) {
            // Chromium does not start as root with its sandbox.
            command.add("--no-sandbox");
        }
        process = new ProcessBuilder(command)
                .redirectError(folder.resolve("chromium.log").toFile())
                .start();
        // A read from the pipe cannot be interrupted, but it ends with the browser.
        CompletableFuture.delayedExecutor(MOST_MINUTES, TimeUnit.MINUTES).execute(this::kill);
        messages = new Scanner(process.getInputStream(), StandardCharsets.UTF_8).useDelimiter("\0");
        String tab = call("Target.createTarget", Map.of("url", "about:blank"))
                .path("targetId")
                .asText();
        session = call("Target.attachToTarget", Map.of("targetId", tab, "flatten", true))
                .path("sessionId")
                .asText();
        for (String domain : List.of("Page", "Network", "Log", "Runtime")) {
            call(domain + ".enable", Map.of());
        }
    }

    Visit open(Path page) throws IOException {
        events.clear();
        call("Page.navigate", Map.of("url", page.toUri().toString()));
        while (parametersOf("Page.loadEventFired").findAny().isEmpty()) {
            events.add(next());
        }
        evaluate("document.readyState");
        List<String> requests = parametersOf("Network.requestWillBeSent")
                .filter(request -> !request.at("/request/url").equals(request.path("documentURL")))
                .map(request -> request.at("/request/url").asText())
                .filter(address -> !address.startsWith("data:"))
                .toList();
        List<String> console = Stream.of("Log.entryAdded", "Runtime.consoleAPICalled", "Runtime.exceptionThrown")
                .flatMap(this::parametersOf)
                .map(JsonNode::toString)
                .toList();
        return new Visit(requests, console);
    }

    /** Lays the page out for a medium, {@code screen} or {@code print}, of this width in CSS pixels. */
    void layOut(String medium, int width) throws IOException {
        call("Emulation.setEmulatedMedia", Map.of("media", medium));
        call(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
    }

    JsonNode evaluate(String script) throws IOException {
        JsonNode answer = call("Runtime.evaluate", Map.of("expression", script, "returnByValue", true));
        if (answer.has("exceptionDetails")) {
            throw new IOException(answer.toString());
        }
        return answer.at("/result/value");
    }

    List<String> texts(String script) throws IOException {
        return evaluate(script).valueStream().map(JsonNode::asText).toList();
    }

    private Stream<JsonNode> parametersOf(String event) {
        return events.stream()
                .filter(message -> message.path("method").asText().equals(event))
                .map(message -> message.path("params"));
    }

    private JsonNode call(String method, Map<String, ?> parameters) throws IOException {
        ObjectNode request = JSON.valueToTree(Map.of("id", ++lastId, "method", method, "params", parameters));
        if (!session.isEmpty()) {
            request.put("sessionId", session);
        }
        process.getOutputStream().write((request + "\0").getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().flush();
        JsonNode message = next();
        while (message.path("id").asInt() != lastId) {
            events.add(message);
            message = next();
        }
        if (message.has("error")) {
            throw new IOException(method + " failed: " + message);
        }
        return message.path("result");
    }

    private JsonNode next() throws IOException {
        if (!messages.hasNext()) {
            throw new IOException("Chromium has ended; see chromium.log");
        }
        return JSON.readTree(messages.next());
    }

    private void kill() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
    }

    @Override
    public void close() {
        kill();
        process.onExit().join();
    }
}
