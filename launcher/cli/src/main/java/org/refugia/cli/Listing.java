package org.refugia.cli;

import java.util.List;
import org.refugia.Refugia;
import org.refugia.internal.support.spi.CommandLine;
import org.refugia.option.Option;
import org.refugia.result.Result;

/** A subcommand that tells about the platform or a model. It answers with a result, so every format can write it. */
interface Listing extends Subcommand {
    Refugia refugia();

    Result list(List<String> arguments);

    @Override
    default List<Option<?>> platformOptions() {
        return PlatformOptions.LISTING;
    }

    @Override
    default int run(Call call, Console console) {
        Destination destination = new Destination(refugia(), call, console);
        call.arguments().forEach(destination::protect);
        destination.write(list(call.arguments()));
        return CommandLine.DONE;
    }
}
