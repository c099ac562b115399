package fleetplan.e2e.support;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;

/** A page as Chromium prints it. The PDF is kept beside the screenshots. */
public final class Printout {
    private Printout() {}

    /** The text of each sheet, with white space as single spaces. {@code paper} is such as "A4" or "Letter". */
    public static List<String> of(Visitor visitor, String name, String paper) {
        byte[] pdf = visitor.page()
                .pdf(new Page.PdfOptions()
                        .setFormat(paper)
                        .setPath(Path.of("target", "screenshots", name + "-" + paper + ".pdf")));
        try (PDDocument document = Loader.loadPDF(pdf)) {
            List<String> sheets = new ArrayList<>();
            PDFTextStripper stripper = new PDFTextStripper();
            for (int sheet = 1; sheet <= document.getNumberOfPages(); sheet++) {
                stripper.setStartPage(sheet);
                stripper.setEndPage(sheet);
                sheets.add(stripper.getText(document).replaceAll("[\\s\\u00a0]+", " "));
            }
            return sheets;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
