import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Adds the plugin jar to a Fiji update site, new or old. Arguments: the jar, the site's folder. */
public final class UpdateSite {
  private static final String DESCRIPTION = "Preprocessing of Raman maps and other spectra.";

  private UpdateSite() {}

  public static void main(String[] args) throws Exception {
    Path jar = Path.of(args[0]);
    Path site = Path.of(args[1]);
    Path index = site.resolve("db.xml.gz");
    String name = "plugins/" + jar.getFileName();
    Document records = read(index, name);
    Element plugin = (Element) records.getElementsByTagName("plugin").item(0);
    Element last = (Element) plugin.getElementsByTagName("version").item(0);
    String checksum = checksum(jar);
    if (last != null && last.getAttribute("checksum").equals(checksum)) {
      return;
    }
    DateTimeFormatter stamps = DateTimeFormatter.ofPattern("yyyyMMddHHmmss");
    LocalDateTime time = LocalDateTime.now(ZoneOffset.UTC).withNano(0);
    if (last != null) {
      // The updater takes a jar that the site does not list for the user's own, and keeps it.
      Element previous = child(plugin, "previous-version");
      previous.setAttribute("timestamp", last.getAttribute("timestamp"));
      previous.setAttribute("checksum", last.getAttribute("checksum"));
      plugin.removeChild(last);
      LocalDateTime before = LocalDateTime.parse(last.getAttribute("timestamp"), stamps);
      time = time.isAfter(before) ? time : before.plusSeconds(1);
    }
    Element version = child(plugin, "version");
    plugin.insertBefore(version, plugin.getFirstChild());
    version.setAttribute("checksum", checksum);
    version.setAttribute("timestamp", stamps.format(time));
    version.setAttribute("filesize", Long.toString(Files.size(jar)));
    child(version, "description").setTextContent(DESCRIPTION);
    Files.createDirectories(site.resolve("plugins"));
    Files.copy(jar, site.resolve(name + "-" + stamps.format(time)));
    Path pending = site.resolve("db.xml.gz.part");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(pending))) {
      TransformerFactory.newInstance()
          .newTransformer()
          .transform(new DOMSource(records), new StreamResult(out));
    }
    Files.move(pending, index, StandardCopyOption.ATOMIC_MOVE);
  }

  private static Document read(Path index, String name) throws Exception {
    DocumentBuilder builder = DocumentBuilderFactory.newInstance().newDocumentBuilder();
    if (!Files.exists(index)) {
      Document records = builder.newDocument();
      records.appendChild(records.createElement("pluginRecords"));
      child(records.getDocumentElement(), "plugin").setAttribute("filename", name);
      return records;
    }
    try (InputStream in = new GZIPInputStream(Files.newInputStream(index))) {
      Document records = builder.parse(in);
      if (!(records.getElementsByTagName("plugin").item(0) instanceof Element plugin)
          || !plugin.getAttribute("filename").equals(name)) {
        throw new IOException(index + " is the site of another plugin. Choose another folder.");
      }
      return records;
    }
  }

  private static Element child(Element parent, String tag) {
    return (Element) parent.appendChild(parent.getOwnerDocument().createElement(tag));
  }

  /** The updater's digest, which leaves out what changes with every build. */
  private static String checksum(Path jar) throws IOException, NoSuchAlgorithmException {
    MessageDigest digest = MessageDigest.getInstance("SHA-1");
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : zip.stream().sorted(Comparator.comparing(ZipEntry::getName)).toList()) {
        digest.update(entry.getName().getBytes(StandardCharsets.US_ASCII));
        byte[] content = zip.getInputStream(entry).readAllBytes();
        if (entry.getName().endsWith(".properties")) {
          digest.update(withoutComments(content));
        } else if (!entry.getName().equals("META-INF/MANIFEST.MF")) {
          digest.update(content);
        }
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  /** The updater blanks comment lines, but overlooks one that follows an empty line. */
  private static byte[] withoutComments(byte[] properties) {
    String[] lines = new String(properties, StandardCharsets.ISO_8859_1).split("\n", -1);
    boolean overlooked = false;
    for (int i = 0; i < lines.length; i++) {
      String line = lines[i];
      lines[i] = !overlooked && line.startsWith("#") ? "" : line;
      overlooked = !overlooked && line.matches("#*");
    }
    return String.join("\n", lines).getBytes(StandardCharsets.ISO_8859_1);
  }
}
