package org.chiasma.ui.control;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Graphics2D;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.chart.fx.overlay.OverlayFX;
import org.jfree.chart.panel.AbstractOverlay;

/**
 * A chart's viewer restores the canvas after each drawing, yet skips setting a font or stroke that equals its last. So each
 * drawing ends with ones that no chart uses.
 */
final class PenReset extends AbstractOverlay implements OverlayFX {
    @Override
    public void paintOverlay(Graphics2D graphics, ChartCanvas canvas) {
        reset(graphics);
    }

    @Override
    public void paintOverlay(Graphics2D graphics, ChartPanel panel) {
        reset(graphics);
    }

    private static void reset(Graphics2D graphics) {
        graphics.setFont(new Font(Theme.FONT, Font.PLAIN, 1));
        graphics.setStroke(new BasicStroke(0));
    }
}
