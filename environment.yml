# The conda route: conda env create -f environment.yml, conda activate rclab, rclab lab
name: rclab
channels:
  - conda-forge
dependencies:
  - python>=3.11
  - anywidget>=0.9
  - babel>=2.15
  - contourpy>=1.3
  - ipywidgets>=8.1
  - jupyterlab>=4.2
  - matplotlib>=3.11
  - numpy>=2.0
  - openpyxl>=3.1
  - pydantic>=2.8
  - scikit-fem>=10
  - scipy>=1.13
  - segno>=1.6
  - sympy>=1.13
  - voila>=0.5.8,<0.6
  - nbval
  - pip
  - pip:
      - jupyterlab-language-pack-uk-ua>=4.2
      - pypandoc-binary>=1.15
      - typst>=0.13
      - -e .
