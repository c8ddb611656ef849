package dev.eciton.tasks.java.internal.classfile;

import dev.eciton.types.state.Digest;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * All of a class file that can change how another class compiles. Immutable.
 *
 * @param digest of the whole API
 * @param local whether no other source can name it, because it is local, anonymous or synthetic
 * @param functional whether it is an interface whose own methods do not rule out a lambda
 * @param inheritsBridges whether a bridge method leads to an inherited one, and so copies from its declaration
 * @param nested the classes inside it that it names, at any depth
 * @param headerMentions the classes that its header names
 * @param memberMentions by simple name, the classes that its members' signatures name
 */
public record ClassApi(
        String name,
        ApiHashes hashes,
        Digest digest,
        boolean local,
        boolean functional,
        boolean inheritsBridges,
        List<String> supertypes,
        List<String> permitted,
        List<String> nested,
        Set<String> headerMentions,
        Map<String, Set<String>> memberMentions) {

    /** Reads a class file. One that is damaged counts as a class whose header changes with each of its bytes. */
    public static ClassApi of(byte[] classFile) {
        try {
            return ClassApiReader.read(classFile);
        } catch (RuntimeException damaged) {
            Digest digest = Digest.of(classFile);
            ApiHashes hashes = new ApiHashes(Hash.of(digest.toString()), 0, Map.of(), Map.of());
            return new ClassApi(
                    "", hashes, digest, false, false, false, List.of(), List.of(), List.of(), Set.of(), Map.of());
        }
    }
}
