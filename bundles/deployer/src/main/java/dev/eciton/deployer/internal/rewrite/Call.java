package dev.eciton.deployer.internal.rewrite;

/** A method that code calls, in the class file's spelling. */
record Call(String owner, String name, String descriptor) {
    boolean is(String otherOwner, String signature) {
        return owner.equals(otherOwner)
                && signature.length() == name.length() + descriptor.length()
                && signature.startsWith(name)
                && signature.endsWith(descriptor);
    }
}
