package dev.eciton.tasks.files.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;

/** Parts of messages. */
public final class Words {
    private Words() {}

    /** A number with its noun: "1 file", "2 directories". */
    public static String count(int number, String noun) {
        if (number == 1) {
            return "1 " + noun;
        }
        return number + " " + (noun.endsWith("y") ? noun.substring(0, noun.length() - 1) + "ies" : noun + "s");
    }

    /** Why an operation failed. NIO puts some reasons only into the class of its exception. */
    public static String reason(IOException problem) {
        if (problem instanceof AccessDeniedException) {
            return problem.getMessage() + ": Permission denied";
        }
        if (problem instanceof NoSuchFileException) {
            return problem.getMessage() + ": No such file or directory";
        }
        if (problem instanceof DirectoryNotEmptyException) {
            return problem.getMessage() + ": Directory not empty";
        }
        if (problem instanceof FileAlreadyExistsException) {
            return problem.getMessage() + ": File exists";
        }
        return problem.getMessage() == null ? problem.toString() : problem.getMessage();
    }
}
