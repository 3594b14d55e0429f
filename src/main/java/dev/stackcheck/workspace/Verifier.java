package dev.stackcheck.workspace;

import dev.stackcheck.document.BadInput;
import dev.stackcheck.document.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Holds each signed review under a folder against its sums. It writes nothing.
 *
 * @param faults each file that is altered, missing or added
 */
public record Verifier(int signed, List<String> faults) {
    public static Verifier of(Path folder) {
        try {
            Path root = folder.toRealPath();
            if (!Files.isDirectory(root)) {
                throw new BadInput(
                        Place.top(folder.toString()), "this is a file; name a workspace, or one of its folders");
            }
            Store store = new Store(root, Store::writeThrough);
            List<String> faults = new ArrayList<>();
            return new Verifier(verify(store, "", faults), List.copyOf(faults));
        } catch (IOException e) {
            throw new BadInput(Place.top(folder.toString()), "no such folder; check the path");
        }
    }

    private static int verify(Store store, String folder, List<String> faults) {
        int signed = 0;
        for (String name : Signatures.names(store, folder)) {
            if (Signatures.isOne(name)) {
                signed++;
                faults.addAll(Signatures.faults(store, folder, name));
            } else if (!name.startsWith(".")
                    && !name.equals(Signatures.LEDGER)
                    && !name.endsWith(Signatures.REOPENED)) {
                faults.add(Signatures.folder(folder) + "/" + name + ": not named as a signed review is");
            }
        }
        Path here = store.at(folder);
        for (String name : store.list(folder)) {
            if (!name.startsWith(".") && Files.isDirectory(here.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                signed += verify(store, Names.in(folder, name), faults);
            }
        }
        return signed;
    }
}
