package org.refugia.dropfolder;

import java.nio.file.Path;

/** Makes a version of a plugin from a file's present content. */
interface Loader {
    /**
     * Reads and checks the file. Nothing of it runs yet.
     *
     * @throws org.refugia.fault.InputException if the file is unfit
     */
    Version load(Path file);
}
