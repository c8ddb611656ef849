package dev.eciton.engine.internal.introspect;

/** The models of classes. Each is stored with its class, and so goes with that class's bundle. */
public final class BeanModels extends ClassValue<BeanModel> {
    @Override
    protected BeanModel computeValue(Class<?> type) {
        return new BeanModel(type);
    }
}
