{formatVersion: 1, formatType: "am-application"}
...
%YAML 1.2

--- {id: 'org.example.radio', icon: icon.svg, name: {
    en: Photo Viewer,
    de: Radio # a comment
}, code: "Main", runtime: native, capabilities: [

    Notes
], applicationProperties: {private: {Photo Viewer: sample, 'mimeType': "example", server: [Notes, +367]}}, version: '3.0.6'}
