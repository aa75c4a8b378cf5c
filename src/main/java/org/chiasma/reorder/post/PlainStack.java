package org.chiasma.reorder.post;

import java.util.ArrayList;
import java.util.List;
import org.chiasma.learn.internal.FeatureKeys;

/** The stack of a single derivation, on which given actions are taken. */
final class PlainStack {
    private final Actions actions;
    private final List<StackItem> items = new ArrayList<>();

    PlainStack(Actions actions) {
        this.actions = actions;
    }

    /** The item that has {@code depth} others above it. */
    StackItem item(int depth) {
        return depth < items.size() ? items.get(items.size() - 1 - depth) : StackItem.NOTHING;
    }

    FeatureKeys keys(StackFeatures features) {
        return features.of(item(0), item(1), item(2));
    }

    void take(int action) {
        if (actions.isShift(action)) {
            items.add(new StackItem(action, item(0).position + 1));
            return;
        }
        StackItem top = items.remove(items.size() - 1);
        items.add(
                actions.isReduce(action)
                        ? actions.reduce(action, items.remove(items.size() - 1), top)
                        : actions.insert(action, top));
    }
}
