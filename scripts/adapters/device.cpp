// Reads a compiled manifest or an APK with libandroidfw, the reader that a device has.
// It judges the layout and gives the facts. What the elements mean is judged in Java, and not here.
//
// `scripts/adapters/device` builds and starts it. With a path it reads that file, and without
// one it speaks the long-lived protocol.

#include <androidfw/ApkAssets.h>
#include <androidfw/AssetManager2.h>
#include <androidfw/AttributeResolution.h>
#include <androidfw/ResourceTypes.h>
#include <unistd.h>

#include <filesystem>
#include <fstream>
#include <iostream>
#include <iterator>
#include <stdexcept>
#include <string>
#include <vector>

using namespace android;
using Text = std::u16string;

namespace {

constexpr uint32_t LABEL = 0x01010001, NAME = 0x01010003, EXPORTED = 0x01010010, MIN_SDK = 0x0101020c,
                   VERSION_CODE = 0x0101021b, VERSION_NAME = 0x0101021c, TARGET_SDK = 0x01010270;
constexpr char ANDROID[] = "http://schemas.android.com/apk/res/android";

// A bundle, its manifest or a set of APKs, none of which reaches a device as it is.
struct NotForDevice {};

std::string hexadecimal(const char* format, uint32_t number) {
    char digits[32];
    snprintf(digits, sizeof digits, format, number);
    return digits;
}

std::string json(const Text& text) {
    std::string quoted = "\"";
    for (char16_t unit : text) {
        bool is_plain = unit >= ' ' && unit <= '~' && unit != '"' && unit != '\\';
        quoted += is_plain ? std::string(1, char(unit)) : hexadecimal("\\u%04x", unit);
    }
    return quoted + "\"";
}

void append(std::string& list, const std::string& item) {
    if (item != "null") list += (list.empty() ? "" : ",") + item;
}

Text string_at(const ResStringPool& pool, size_t index) {
    size_t length;
    const char16_t* units = pool.stringAt(index, &length);
    if (!units) throw std::runtime_error("a string cannot be read");
    // Asked again for a string in UTF-8, the pool gives the stored length, which wraps.
    while (pool.isUTF8() && units[length] != 0) length += 0x8000;
    return Text(units, length);
}

class Reader {
  public:
    Reader(AssetManager2& assets, ResXMLTree& tree) : assets(assets), tree(tree) {}

    std::string facts() {
        for (auto event = tree.next(); event != ResXMLParser::END_DOCUMENT; event = tree.next()) {
            if (event == ResXMLParser::BAD_DOCUMENT) throw std::runtime_error("a node cannot be read");
            if (event == ResXMLParser::START_TAG) start();
            if (event == ResXMLParser::END_TAG && !path.empty()) end();
        }
        while (!path.empty()) end();
        if (root.empty()) throw std::runtime_error("there is no <manifest>");
        return "{" + root + ",\"label\":" + label + "," + sdk + ",\"permissions\":[" + permissions + "],\"features\":[" +
               features + "],\"components\":[" + components + "],\"launchers\":[" + launchers + "]}";
    }

  private:
    struct Value {
        uint32_t type, data;
        Text text;
    };

    AssetManager2& assets;
    ResXMLTree& tree;
    std::vector<Text> path;
    Text package;
    std::string root, label = "null", sdk = "\"min_sdk\":null,\"target_sdk\":null";
    std::string permissions, features, components, launchers, activity = "null";
    int applications = 0;
    bool is_main = false, is_launcher = false;

    void start() {
        const Text name = string_at(tree.getStrings(), tree.getElementNameID());
        for (size_t index = 0; index < tree.getAttributeCount(); index++) {
            if (tree.getAttributeDataType(index) == Res_value::TYPE_STRING) {
                string_at(tree.getStrings(), tree.getAttributeData(index));
            }
        }
        path.push_back(name);
        if (path.size() == 1 && root.empty()) {
            if (name != u"manifest") throw std::runtime_error("the root is not <manifest>");
            package = by_name(nullptr, "package");
            root = "\"id\":" + json(package) + ",\"version_code\":" + number(VERSION_CODE) +
                   ",\"version_name\":" + text(VERSION_NAME);
        } else if (path.size() == 2) {
            if (name == u"application" && ++applications == 1) label = text(LABEL);
            if (name == u"uses-sdk") sdk = "\"min_sdk\":" + number(MIN_SDK) + ",\"target_sdk\":" + number(TARGET_SDK);
            if (name == u"uses-permission" || name == u"uses-permission-sdk-23" || name == u"uses-permission-sdk-m") {
                append(permissions, literal(NAME));
            }
            if (name == u"uses-feature") append(features, literal(NAME));
        } else if (path.size() > 2 && path[1] == u"application" && applications == 1) {
            if (path.size() == 3) component(name);
            if (path.size() == 5 && path[3] == u"intent-filter") {
                const bool needs_name = name == u"action" || name == u"category";
                if (needs_name && tree.indexOfAttribute(ANDROID, "name") < 0) throw std::runtime_error("no android:name");
                is_main |= name == u"action" && by_name(ANDROID, "name") == u"android.intent.action.MAIN";
                is_launcher |= name == u"category" && by_name(ANDROID, "name") == u"android.intent.category.LAUNCHER";
            }
        }
    }

    void end() {
        if (path.size() == 4) {
            if (is_main && is_launcher) append(launchers, activity);
            is_main = is_launcher = false;
        }
        path.pop_back();
    }

    void component(const Text& kind) {
        const bool is_activity = kind == u"activity" || kind == u"activity-alias";
        const Value name = by_id(NAME);
        activity = "null";
        if (name.text.empty() || !(is_activity || kind == u"service" || kind == u"receiver" || kind == u"provider")) return;
        const bool has_dot = name.text.find(u'.') != Text::npos;
        const Text full = name.text[0] == u'.' ? package + name.text : has_dot ? name.text : package + u"." + name.text;
        if (is_activity) activity = json(full);
        append(components, "{\"kind\":" + json(kind) + ",\"name\":" + json(full) + ",\"exported\":" + truth(EXPORTED) + "}");
    }

    // As `XmlBlock.getAttributeValue` does it.
    Text by_name(const char* uri, const char* name) {
        const ssize_t index = tree.indexOfAttribute(uri, name);
        if (index < 0) return u"";
        const int32_t raw = tree.getAttributeValueStringID(index);
        if (raw >= 0) return string_at(tree.getStrings(), raw);
        const bool is_string = tree.getAttributeDataType(index) == Res_value::TYPE_STRING;
        return is_string ? string_at(tree.getStrings(), tree.getAttributeData(index)) : u"";
    }

    // As `Resources.obtainAttributes` does it, which resolves references.
    Value by_id(uint32_t id, bool takes_resources = true) {
        uint32_t found[STYLE_NUM_ENTRIES] = {}, indexes[2] = {};
        RetrieveAttributes(&assets, &tree, &id, 1, found, indexes);
        Value value{found[STYLE_TYPE], found[STYLE_DATA], u""};
        const auto cookie = int32_t(found[STYLE_ASSET_COOKIE]);
        if (value.type == Res_value::TYPE_STRING && (cookie < 0 || takes_resources)) {
            value.text = string_at(cookie < 0 ? tree.getStrings() : *assets.GetStringPoolForCookie(cookie - 1), value.data);
        }
        return value;
    }

    std::string literal(uint32_t id) {
        const Text found = by_id(id, false).text;
        return found.empty() ? "null" : json(found);
    }

    static bool is_integer(const Value& value) {
        return value.type >= Res_value::TYPE_FIRST_INT && value.type <= Res_value::TYPE_LAST_INT;
    }

    static std::string plain(const Value& value) {
        if (value.type == Res_value::TYPE_STRING) return json(value.text);
        if (value.type == Res_value::TYPE_NULL) return "null";
        if (is_integer(value)) return std::to_string(int32_t(value.data));
        return hexadecimal("{\"reference\":\"@0x%08x\"}", value.data);
    }

    std::string number(uint32_t id) { return plain(by_id(id)); }

    std::string text(uint32_t id) {
        const Value value = by_id(id);
        return is_integer(value) ? "\"" + plain(value) + "\"" : plain(value);
    }

    std::string truth(uint32_t id) {
        const Value value = by_id(id);
        if (value.type == Res_value::TYPE_STRING) {
            return value.text == u"true" || value.text == u"TRUE" || value.text == u"1" ? "true" : "false";
        }
        return is_integer(value) ? (value.data ? "true" : "false") : plain(value);
    }
};

// The library maps an entry that is not deflated at its listed size. Past the end of the file, reading it is fatal.
bool lies_within(const Asset& entry, const std::string& path) {
    off64_t start, length;
    const int descriptor = entry.openFileDescriptor(&start, &length);
    if (descriptor < 0) return true;
    close(descriptor);
    return uintmax_t(start + length) <= std::filesystem::file_size(path);
}

std::string read(const std::string& path) {
    AssetManager2 assets;
    std::unique_ptr<const ApkAssets> apk;
    std::string bytes;
    const std::string extension = path.substr(path.rfind('.') + 1);
    for (const char* other : {"aab", "aar", "apks", "apkm", "xapk"}) {
        if (extension == other) throw NotForDevice();
    }
    if (extension == "apk") {
        apk = ApkAssets::Load(path);
        const auto manifest = apk ? apk->Open("AndroidManifest.xml") : nullptr;
        const void* content = manifest && lies_within(*manifest, path) ? manifest->getBuffer(true) : nullptr;
        if (!content) throw std::runtime_error("the APK or its manifest cannot be opened");
        bytes.assign(static_cast<const char*>(content), manifest->getLength());
        assets.SetApkAssets({apk.get()});
    } else {
        assets.SetApkAssets({});
        std::ifstream file(path, std::ios::binary);
        bytes.assign(std::istreambuf_iterator<char>(file), {});
    }
    if (!bytes.empty() && bytes[0] == '\n') throw NotForDevice();
    ResXMLTree tree;
    if (tree.setTo(bytes.data(), bytes.size(), true) != NO_ERROR) throw std::runtime_error("the file cannot be opened");
    return Reader(assets, tree).facts();
}

// The runner's ids and paths need no escapes.
std::string field(const std::string& request, const std::string& key) {
    const size_t start = request.find('"', request.find("\"" + key + "\":") + key.size() + 3) + 1;
    return request.substr(start, request.find('"', start) - start);
}

}  // namespace

int main(int count, char** arguments) {
    if (count > 1) {
        try {
            const std::string facts = read(arguments[1]);
            std::cout << "{\"facts\":" << facts << "}\n";
            return 0;
        } catch (const std::runtime_error& error) {
            std::cerr << error.what() << "\n";
            return 1;
        } catch (NotForDevice) {
            return 77;
        }
    }
    for (std::string request; std::getline(std::cin, request);) {
        std::string reply;
        try {
            reply = "\"accepted\",\"facts\":" + read(field(request, "path"));
        } catch (const std::runtime_error& error) {
            reply = std::string("\"rejected\",\"message\":\"") + error.what() + "\"";
        } catch (NotForDevice) {
            reply = "\"skipped\"";
        }
        std::cout << "{\"id\":\"" << field(request, "id") << "\",\"got\":" << reply << "}" << std::endl;
    }
}
